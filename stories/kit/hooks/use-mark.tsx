import type { ReactNode } from "react";
import { TextView, useMark, useText } from "tktext/react";

interface Props {
  /** The side that the mark keeps to when text is inserted at it. */
  gravity: "left" | "right";
}

export function Pinned({ gravity }: Props): ReactNode {
  const text = useText("A mark moves with the text around it.\nThe pin is at the end of this line:");
  const cursor = useMark(text, "insert");
  const pin = useMark(text, "pin", { initial: "2.end", gravity });
  return (
    <div className="demo">
      <div className="demo-bar">
        <button onClick={() => text.insert("pin", " la")}>Insert at the pin</button>
        <button onClick={() => pin.set(cursor)}>Move the pin to the cursor</button>
      </div>
      <TextView text={text} height={4} aria-label="Draft" />
      <dl className="demo-facts">
        <dt>Cursor</dt>
        <dd>
          line {cursor.line}, character {cursor.char}
        </dd>
        <dt>Pin</dt>
        <dd>{pin.index}</dd>
      </dl>
    </div>
  );
}

import type { ReactNode } from "react";
import { TextView, useText } from "tktext/react";

interface Props {
  /** A widget option. Options follow later renders. */
  wrap: "word" | "char" | "none";
  /** `readonly` stops the user, and `disabled` the buttons too. */
  state: "normal" | "readonly" | "disabled";
}

export function Journal({ wrap, state }: Props): ReactNode {
  const text = useText("The widget is an object with Tk's commands. These buttons call them.", { wrap, state });
  return (
    <div className="demo">
      <div className="demo-bar">
        <button onClick={() => text.insert("end", `\nThis is line ${text.lineCount + 1}.`)}>Add a line</button>
        <button onClick={() => text.delete("1.0", "2.0")}>Delete the first line</button>
        <button onClick={() => text.edit.undo()}>Undo</button>
      </div>
      <TextView text={text} height={6} aria-label="Journal" />
    </div>
  );
}

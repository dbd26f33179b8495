import { type ReactNode, useState } from "react";
import { TextView, useText, useTextEvent } from "tktext/react";

interface Props {
  /** The event to listen to. */
  event: "change" | "mark" | "tag" | "modified";
}

export function Listener({ event }: Props): ReactNode {
  const text = useText("Edit this text, or move the cursor.");
  const [last, setLast] = useState("nothing yet");
  useTextEvent(text, event, (detail) => setLast(JSON.stringify(detail)));
  return (
    <div className="demo">
      <TextView text={text} height={4} aria-label="Draft" />
      <dl className="demo-facts">
        <dt>Last event</dt>
        <dd>{last}</dd>
      </dl>
    </div>
  );
}

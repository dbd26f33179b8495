import type { ReactNode } from "react";
import { TextView, useText, useTextState } from "tktext/react";

interface Props {
  /** A number that a selector uses. Selectors may be inline, and read props. */
  limit: number;
}

export function Limited({ limit }: Props): ReactNode {
  const text = useText("Edit or select some of this text.");
  const left = useTextState(text, (text) => limit - text.count("1.0", "end -1c"));
  const selection = useTextState(text, (text) => text.tag.nextRange("sel", "1.0"));
  const modified = useTextState(text, (text) => text.edit.modified());
  return (
    <div className="demo">
      <TextView text={text} height={4} aria-label="Message" aria-invalid={left < 0} />
      <dl className="demo-facts">
        <dt>Characters left</dt>
        <dd>{left}</dd>
        <dt>Selection</dt>
        <dd>{selection?.join("–") ?? "none"}</dd>
        <dt>Modified</dt>
        <dd>{modified ? "yes" : "no"}</dd>
      </dl>
    </div>
  );
}

import type { ReactNode } from "react";
import { TextView, useTag, useText } from "tktext/react";

interface Props {
  /** A tag option. Options follow later renders. */
  background: string;
  /** Another tag option. */
  underline: boolean;
  /** Whether text typed at the end of a range gets the tag. */
  extend: boolean;
}

export function Marker({ background, underline, extend }: Props): ReactNode {
  const text = useText(
    "Select some words and press Highlight.\nWith nothing selected, it applies to what you type next.",
  );
  const highlight = useTag(text, "highlight", { background, foreground: "black", underline, extend, undo: true });
  return (
    <div className="demo">
      {/* Pressing a button leaves the focus in the text. */}
      <div className="demo-bar" onMouseDown={(event) => event.preventDefault()}>
        <button aria-pressed={highlight.active} onClick={() => highlight.toggle()}>
          Highlight
        </button>
        <button onClick={highlight.clear}>Clear all</button>
      </div>
      <TextView text={text} height={4} aria-label="Draft" />
      <p className="demo-status">Highlighted ranges: {highlight.ranges.length}</p>
    </div>
  );
}

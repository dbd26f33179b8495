import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { FindReplaceDialog, LineNumbers, TextView, useMark } from "tktext/react";

interface PaneProps {
  text: TextWidget;
  name: string;
  hue: "blue" | "green" | "amber";
  /** A limited peer counts its lines from 1. This is that line's number in the whole text. */
  firstLine?: number;
  placeholder?: string;
  autoFocus?: boolean;
  onFocus: (text: TextWidget) => void;
  children?: ReactNode;
}

/** One peer, under a heading that says where its cursor is. The cursor stays in sight without the focus. */
export function Pane({
  text,
  name,
  hue,
  firstLine = 1,
  placeholder,
  autoFocus,
  onFocus,
  children,
}: PaneProps): ReactNode {
  const cursor = useMark(text, "insert");
  const inWhole = (line: number): string => `${line + firstLine - 1}`;
  return (
    <section className="split-pane" data-hue={hue} aria-label={name}>
      <header>
        <h2>{name}</h2>
        {children}
        <span className="split-place">
          Ln {inWhole(cursor.line)}, Col {cursor.char + 1}
        </span>
      </header>
      <TextView
        text={text}
        className="app-text"
        wrap="word"
        insertUnfocussed="solid"
        aria-label={name}
        placeholder={placeholder}
        autoFocus={autoFocus}
        onFocus={() => onFocus(text)}
        tabMovesFocus
      >
        <LineNumbers format={inWhole} />
        <FindReplaceDialog />
      </TextView>
    </section>
  );
}

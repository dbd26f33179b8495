import type { ReactElement } from "react";
import type { HighlightRule } from "tktext";
import { LineNumbers, TextView, useHighlighter, useText } from "tktext/react";
import "./highlighting.css";
import { PYTHON } from "./samples.js";

const RULES: HighlightRule[] = [
  { tag: "comment", begin: "#", style: { foreground: "light-dark(#59636e, #9ba6b4)", font: { slant: "italic" } } },
  { tag: "string", begin: '"""', end: '"""', escape: "\\", style: { foreground: "light-dark(#116329, #7ee787)" } },
  { tag: "string", begin: '"', end: '"', escape: "\\", multiline: false },
  { tag: "number", pattern: /\b\d+(\.\d+)?\b/, style: { foreground: "light-dark(#0550ae, #79c0ff)" } },
  {
    tag: "keyword",
    style: { foreground: "light-dark(#a626a4, #d2a8ff)" },
    keywords: ["def", "while", "if", "and", "not", "yield", "return", "None"],
  },
  { tag: "call", pattern: /\b\w+(?=\()/, style: { foreground: "light-dark(#953800, #ffa657)" } },
];

export interface RulesEditorProps {
  /** Turning it off takes every tag away. */
  enabled?: boolean;
  /** How many times the sample is repeated at first. */
  copies?: number;
}

export function RulesEditor({ enabled = true, copies = 1 }: RulesEditorProps): ReactElement {
  const text = useText(() => PYTHON.repeat(copies));
  useHighlighter(text, enabled ? RULES : null);

  return (
    <div className="highlight-demo">
      <TextView text={text} wrap="none" height={copies > 1 ? 24 : 12} aria-label="Python source">
        <LineNumbers />
      </TextView>
    </div>
  );
}

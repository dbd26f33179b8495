import type { ReactElement } from "react";
import type { Tokenizer } from "tktext";
import { TextView, useHighlighter, useText } from "tktext/react";
import "./highlighting.css";
import { LISP } from "./samples.js";

/** The state is the number of open brackets. */
const RAINBOW: Tokenizer<number> = {
  start: 0,
  tokenize(line, depth) {
    const tokens = [...line.matchAll(/[()]/g)].map(({ 0: bracket, index }) => {
      const level = bracket === "(" ? depth++ : depth ? --depth : -1;
      return { from: index, to: index + 1, tag: level < 0 ? "stray" : `level${level % 3}` };
    });
    return { tokens, state: depth };
  },
  styles: {
    level0: { foreground: "light-dark(#0550ae, #79c0ff)", font: { weight: "bold" } },
    level1: { foreground: "light-dark(#953800, #ffa657)", font: { weight: "bold" } },
    level2: { foreground: "light-dark(#a626a4, #d2a8ff)", font: { weight: "bold" } },
    stray: { foreground: "white", background: "red3" },
  },
};

export function TokenizerEditor(): ReactElement {
  const text = useText(LISP);
  useHighlighter(text, RAINBOW);

  return (
    <div className="highlight-demo">
      <TextView text={text} wrap="none" height={8} aria-label="Lisp source" />
    </div>
  );
}

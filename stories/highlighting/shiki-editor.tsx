import { type ReactElement, useEffect, useState } from "react";
import { createHighlighterCore } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { LineNumbers, TextView, useHighlighter, useText } from "tktext/react";
import { type Shiki, shikiTokenizer } from "tktext/shiki";
import "./highlighting.css";
import { TYPESCRIPT } from "./samples.js";

let loading: Promise<Shiki> | undefined;

function loadShiki(): Promise<Shiki> {
  return (loading ??= createHighlighterCore({
    engine: createJavaScriptRegexEngine(),
    langs: [import("shiki/langs/typescript.mjs")],
    themes: [import("shiki/themes/github-light-default.mjs"), import("shiki/themes/github-dark-default.mjs")],
  }));
}

export function ShikiEditor(): ReactElement {
  const [shiki, setShiki] = useState<Shiki>();
  useEffect(() => void loadShiki().then(setShiki), []);

  const text = useText(TYPESCRIPT);
  const theme = { light: "github-light-default", dark: "github-dark-default" };
  const tokenizer = shiki && shikiTokenizer(shiki, { lang: "typescript", theme });
  useHighlighter(text, tokenizer);

  return (
    <div className="highlight-demo">
      <TextView text={text} {...tokenizer?.colors} wrap="none" height={10} aria-label="TypeScript source">
        <LineNumbers />
      </TextView>
    </div>
  );
}

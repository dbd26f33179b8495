import { type ReactNode, useState } from "react";
import { createTokenizer, type Language, type TextWidget, type Tokenizer } from "tktext";
import { TextView, useHighlighter, useText, useTextEvent } from "tktext/react";
import { parse } from "yaml";
import { useCommenting } from "./comments.js";
import { useIndentation } from "./indentation.js";
import { LANGUAGES, useShiki } from "./languages.js";
import { RECIPE_LANGUAGE } from "./samples.js";

interface YamlLanguage {
  /** The widget that holds the YAML. */
  text: TextWidget;
  /** From the last YAML that was valid, so that the colours stay while a line is half typed. */
  tokenizer: Tokenizer;
  problem?: string;
}

function compile(yaml: string): Tokenizer {
  return createTokenizer(parse(yaml, { logLevel: "error" }) as Language);
}

export function useYamlLanguage(): YamlLanguage {
  const text = useText(RECIPE_LANGUAGE, { wrap: "word", padX: 14, padY: 10 });
  const [tokenizer, setTokenizer] = useState(() => compile(RECIPE_LANGUAGE));
  const [problem, setProblem] = useState<string>();
  useTextEvent(text, "change", () => {
    try {
      setTokenizer(compile(text.value));
      setProblem(undefined);
    } catch (error) {
      // The YAML parser goes on to quote the line.
      setProblem((error as Error).message.replace(/:?\n[^]*/, ""));
    }
  });
  return { text, tokenizer, problem };
}

export function LanguagePanel({ language: { text, problem } }: { language: YamlLanguage }): ReactNode {
  useHighlighter(text, useShiki("yaml"));
  useIndentation(text, LANGUAGES.yaml);
  useCommenting(text, LANGUAGES.yaml);
  return (
    <div className="code-panel code-language">
      <div className="code-panel-head">
        <h2>language.yaml</h2>
        <span>Applies as you type</span>
      </div>
      <TextView text={text} className="app-text" aria-label="Language definition" aria-invalid={!!problem} />
      <p className="code-problem" role="status">
        {problem}
      </p>
    </div>
  );
}

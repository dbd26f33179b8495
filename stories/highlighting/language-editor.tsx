import { type ReactElement, useMemo, useState } from "react";
import { createTokenizer, type Language, type Tokenizer } from "tktext";
import { TextView, useHighlighter, useText } from "tktext/react";
import { parse } from "yaml";
import "./highlighting.css";
import { LANGUAGE, PYTHON } from "./samples.js";

function compile(yaml: string): { tokenizer?: Tokenizer; problem?: string } {
  try {
    return { tokenizer: createTokenizer(parse(yaml) as Language) };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

export function LanguageEditor(): ReactElement {
  const [yaml, setYaml] = useState(LANGUAGE);
  const { tokenizer, problem } = useMemo(() => compile(yaml), [yaml]);
  const text = useText(PYTHON);
  useHighlighter(text, tokenizer);

  return (
    <div className="highlight-demo highlight-pair">
      <TextView value={yaml} onChange={setYaml} wrap="none" height={15} aria-label="Language" />
      <TextView text={text} wrap="none" height={15} aria-label="Python source" />
      {problem ? <p role="alert">{problem}</p> : <p>Edit the language. Try a Tk colour such as red4 or sea green.</p>}
    </div>
  );
}

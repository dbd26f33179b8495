import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { useTextState } from "tktext/react";
import { locate } from "./locate.js";

const EXAMPLES = [
  "1.0",
  "2.end",
  "insert +3 chars",
  "insert wordstart",
  "sea.first",
  "buoy -1 line",
  "end -1c",
  "@200,70",
];

interface Props {
  text: TextWidget;
  index: string;
  onChange: (index: string) => void;
}

export function IndexLesson({ text, index, onChange }: Props): ReactNode {
  const landing = useTextState(text, () => locate(text, index));
  return (
    <section>
      <h2>An index names a place</h2>
      <p>
        Start from <code>line.char</code>, a mark or a tag, and add steps. Lines count from 1, characters from 0.
      </p>
      <input
        className="app-input play-index"
        aria-label="Index"
        aria-invalid={!landing.at}
        aria-describedby="landing"
        autoCapitalize="off"
        spellCheck={false}
        value={index}
        onChange={(event) => onChange(event.target.value)}
      />
      <output id="landing" data-error={!landing.at}>
        {landing.at === undefined ? (
          landing.error
        ) : (
          <>
            Lands on <b>{landing.at}</b>,{" "}
            {landing.char ? (
              <>
                before <code>{JSON.stringify(landing.char)}</code>
              </>
            ) : (
              "after the final newline"
            )}
          </>
        )}
      </output>
      <div className="play-examples">
        {EXAMPLES.map((example) => (
          <button key={example} onClick={() => onChange(example)}>
            {example}
          </button>
        ))}
      </div>
    </section>
  );
}

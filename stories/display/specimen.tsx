import { type ReactElement, useState } from "react";
import { createText, type TagOptions, type TextOptions, type TextWidget } from "tktext";
import { LineNumbers, TextView } from "tktext/react";

/** Plain text, or text with the options of a tag of its own. */
export type Sample = string | readonly [text: string, options: TagOptions];

export interface SpecimenProps extends TextOptions {
  readonly samples: readonly Sample[];
  /** Does what samples cannot say, such as selecting or embedding. */
  readonly finish?: (text: TextWidget) => void;
  readonly numbered?: boolean;
}

function compose({ samples, finish }: SpecimenProps): TextWidget {
  const text = createText();
  samples.forEach((sample, i) => {
    if (typeof sample === "string") return text.insert("end", sample, []);
    text.tag.configure(`sample ${i}`, sample[1]);
    text.insert("end", sample[0], [`sample ${i}`]);
  });
  text.mark.set("insert", "1.0");
  finish?.(text);
  text.edit.reset();
  return text;
}

/** An editable view of some samples. Every other prop is a widget option. */
export function Specimen({ samples, finish, numbered, ...options }: SpecimenProps): ReactElement {
  const [text] = useState(() => compose({ samples, finish }));
  return (
    <TextView text={text} height="auto" aria-label="Specimen" style={{ maxWidth: 760, margin: "0 auto" }} {...options}>
      {numbered && <LineNumbers />}
    </TextView>
  );
}

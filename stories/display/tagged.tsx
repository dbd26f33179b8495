import { type ReactElement, useLayoutEffect } from "react";
import type { TagOptions } from "tktext";
import { TextView, useTag, useText } from "tktext/react";

const TEXT = `This line has no tag.
This one has the tag,\tand a tab, and is long enough to wrap, so that the margins and the spacing of its later rows show too.
Here the tag is on two words only.`;

/** A text with one tag, whose options are the props. */
export function Tagged(options: TagOptions): ReactElement {
  const text = useText(TEXT);
  useTag(text, "sample", options);
  useLayoutEffect(() => {
    text.tag.add("sample", [
      ["2.0", "3.0"],
      ["3.19", "3.28"],
    ]);
  }, [text]);
  return <TextView text={text} height="auto" aria-label="Specimen" style={{ maxWidth: 760, margin: "0 auto" }} />;
}

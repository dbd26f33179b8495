import { useLayoutEffect } from "react";
import { useWidget } from "tktext/react";

const TAG = "current-line";

/** Tints the cursor's line while nothing is selected. Put it inside a `<TextView>`. */
export function CurrentLine(): null {
  const text = useWidget();
  useLayoutEffect(() => {
    const follow = (): void =>
      text.batch(() => {
        text.tag.remove(TAG, "1.0", "end");
        // With its newline, the background runs to the edge.
        if (!text.tag.nextRange("sel", "1.0")) text.tag.add(TAG, "insert linestart", "insert lineend +1c");
      });
    text.tag.configure(TAG, { background: "var(--current-line)" });
    text.tag.lower(TAG);
    follow();
    const ends = [text.on("change", follow), text.on("mark", follow), text.on("selection", follow)];
    return () => {
      for (const end of ends) end();
      text.tag.delete(TAG);
    };
  }, [text]);
  return null;
}

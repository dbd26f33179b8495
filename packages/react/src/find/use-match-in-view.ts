import { internalsOf } from "../../../core/src/api/internals.js";
import type { Match } from "../../../core/src/api/search.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import type { View } from "../../../core/src/dom/view-types.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import type { FindLabels } from "./labels.js";
import { keepClear } from "./placement.js";

/** The characters before a match that a screen reader hears. It hears twice as many from the match's start. */
const CONTEXT = 30;

/** Whether the user is still at a match, and has not gone on to work elsewhere. */
function isAt(text: TextWidget, match: Match | null): match is Match {
  return !!match && !internalsOf(text).destroyed && text.compare(match.to, "==", "insert");
}

/** Keeps the current match in sight beside the dialog, and reads it out. */
export function useMatchInView(
  text: TextWidget,
  view: View | undefined,
  dialogRef: { readonly current: HTMLElement | null },
  match: Match | null,
  words: FindLabels,
): void {
  const latest = useLatest({ match, words });

  useLayoutEffect(() => {
    const reveal = (): void => {
      if (isAt(text, latest.current.match)) text.see(latest.current.match.from);
    };
    return view && keepClear(dialogRef.current as HTMLElement, view, reveal);
  }, [text, view, dialogRef, latest]);

  useLayoutEffect(() => {
    if (!isAt(text, match)) return;
    const { line, char } = text.position(match.from);
    const [from, to] = [Math.max(0, char - CONTEXT), char + 2 * CONTEXT].map((char) => ({ line, char }));
    view?.announce(latest.current.words.context(line, text.get(from, to, { displayChars: true })));
  }, [text, view, match, latest]);
}

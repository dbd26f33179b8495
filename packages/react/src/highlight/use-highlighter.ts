import { useMemo, useRef } from "react";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { highlight } from "../../../core/src/highlight/highlight.js";
import type { Highlighter, Syntax, Tokenizer } from "../../../core/src/highlight/types.js";
import { sameData } from "../../../core/src/values/same-data.js";
import { useLayoutEffect } from "../effects.js";

/**
 * Highlights a text while the component is mounted, or not at all for `null`. Rules and languages are
 * compared by content, so they may be written inline. A tokenizer's functions should keep their identity.
 */
export function useHighlighter<State>(
  text: TextWidget,
  syntax: Syntax | Tokenizer<State> | null | undefined,
): Omit<Highlighter, "stop"> {
  const running = useRef<{ text: TextWidget; syntax: unknown; highlighter: Highlighter }>(undefined);

  useLayoutEffect(() => {
    const before = running.current;
    if (before?.text === text && sameData(before.syntax, syntax)) return;
    before?.highlighter.stop();
    running.current = undefined;
    if (syntax && !internalsOf(text).destroyed)
      running.current = { text, syntax, highlighter: highlight(text, syntax) };
  }, [text, syntax]);

  useLayoutEffect(
    () => () => {
      running.current?.highlighter.stop();
      running.current = undefined;
    },
    [],
  );

  return useMemo(
    () => ({
      done: () => running.current?.highlighter.done() ?? Promise.resolve(),
      flush: () => running.current?.highlighter.flush(),
    }),
    [],
  );
}

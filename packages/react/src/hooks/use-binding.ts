import type { Handler, TextWidget } from "../../../core/src/api/widget.js";
import { useLatest, useLayoutEffect } from "../effects.js";

/** The options of `useBinding`. */
export interface UseBindingOptions {
  /** Binds the sequence on text with this tag, and not on the whole widget. */
  tag?: string | undefined;
  /** Whether the binding is in force. It is by default. */
  enabled?: boolean | undefined;
}

/**
 * Binds a Tk sequence, such as `"<Mod-s>"`, while the component is mounted. The handler may be
 * inline: the latest one is called, and nothing is bound again.
 */
export function useBinding(
  text: TextWidget,
  sequence: string,
  handler: Handler,
  { tag, enabled = true }: UseBindingOptions = {},
): void {
  const latest = useLatest(handler);
  useLayoutEffect(() => {
    if (!enabled) return;
    const run: Handler = (event) => latest.current(event);
    return tag === undefined ? text.bind(sequence, run) : text.tag.bind(tag, sequence, run);
  }, [text, sequence, tag, enabled, latest]);
}

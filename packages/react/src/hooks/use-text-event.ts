import type { TextEvents } from "../../../core/src/api/events.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { useLatest, useLayoutEffect } from "../effects.js";

/** Listens to an event of a widget while the component is mounted. The latest listener is the one called. */
export function useTextEvent<K extends keyof TextEvents>(
  text: TextWidget,
  event: K,
  listener: (detail: TextEvents[K]) => void,
): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => text.on(event, (detail) => latest.current(detail)), [text, event, latest]);
}

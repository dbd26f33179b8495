import type { Unsubscribe } from "../../../core/src/api/places.js";

/** One duty of a mounted `<TextView>`. */
export interface Part {
  /** Follows the props, after each render. */
  update(): void;
  detach(): void;
}

/** The document or shadow root in which an element's labels and form are. */
export function scopeOf(element: Element): Document | ShadowRoot {
  return element.isConnected ? (element.getRootNode() as Document | ShadowRoot) : element.ownerDocument;
}

export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  capture?: boolean,
): Unsubscribe {
  target.addEventListener(type, listener as EventListener, capture);
  return () => target.removeEventListener(type, listener as EventListener, capture);
}

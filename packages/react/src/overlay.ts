import { sameData } from "../../core/src/values/same-data.js";

export type Values = Record<string, unknown>;

/** Lays values over something mutable. Given none, it takes them all off again. */
export type Overlay = (values?: object) => void;

/**
 * Writes only the values that differ from the last ones given, so fresh but equal props change
 * nothing. A value that is no longer given goes back to what `read` gave before it, or to null.
 */
export function createOverlay(write: (changes: Values) => void, read?: (name: string) => unknown): Overlay {
  let given = new Map<string, unknown>();
  const beneath = new Map<string, unknown>();
  return (values) => {
    const next = new Map(Object.entries(values ?? {}).filter(([, value]) => value !== undefined));
    const changes = [...next].filter(([name, value]) => !sameData(given.get(name), value));
    for (const [name] of changes) if (!given.has(name)) beneath.set(name, read?.(name));
    for (const [name] of given) if (!next.has(name)) changes.push([name, beneath.get(name) ?? null]);
    if (changes.length > 0) write(Object.fromEntries(changes));
    given = next;
  };
}

export function overlayAttributes(element: Element): Overlay {
  return createOverlay(
    (changes) => {
      for (const [name, value] of Object.entries(changes)) {
        if (value === null) element.removeAttribute(name);
        else element.setAttribute(name, value as string);
      }
    },
    (name) => element.getAttribute(name),
  );
}

import { type RefObject, useEffect, useInsertionEffect, useRef } from "react";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import type { Part } from "./part.js";

/** The time for which one component shows one widget. */
interface Lease {
  part?: Part;
  ended?: boolean;
}

/** The views that React has hidden. Each gives way to the next view of its widget. */
const hidden = new WeakMap<TextWidget, Lease>();

function release(text: TextWidget, lease: Lease): void {
  if (hidden.get(text) === lease) hidden.delete(text);
  lease.part?.detach();
}

/**
 * Attaches a widget to the element that gets the returned ref, and updates it after each render. Suspense and Activity
 * end the effects of what they hide, but a view must keep its scroll position, its windows and its place in a form.
 */
export function useAttached(text: TextWidget, attach: (root: HTMLElement) => Part): RefObject<HTMLDivElement | null> {
  const root = useRef<HTMLDivElement>(null);
  const current = useRef<Lease>({});
  const attached = useRef<Part>(undefined);
  const latest = useLatest(attach);

  // Only this kind of effect outlasts hiding. It may not set state, as detaching does.
  useInsertionEffect(() => {
    const lease: Lease = (current.current = {});
    return () => {
      lease.ended = true;
      queueMicrotask(() => release(text, lease));
    };
  }, [text]);

  useLayoutEffect(() => {
    const lease = current.current;
    const waiting = hidden.get(text);
    hidden.delete(text);
    if (waiting !== lease) {
      waiting?.part?.detach();
      // The widget may have been swapped while the view was hidden.
      attached.current?.detach();
      attached.current = lease.part = latest.current(root.current!);
    }
    return () => (lease.ended ? lease.part?.detach() : void hidden.set(text, lease));
  }, [text, latest]);
  useLayoutEffect(() => attached.current?.update());

  // Before 19.2, React ends no insertion effect of a component that unmounts while Suspense hides it.
  useEffect(() => {
    const element = root.current;
    const lease = current.current;
    return () => {
      if (!element?.isConnected) release(text, lease);
    };
  }, [text]);
  return root;
}

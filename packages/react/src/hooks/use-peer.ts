import { useEffect, useInsertionEffect, useMemo } from "react";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextOptions } from "../../../core/src/api/options.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { useLayoutEffect } from "../effects.js";
import { configured, type Configured } from "./use-text.js";

/** For each widget, its peers that no component holds: React has dropped their render, or unmounted it. */
const strays = /* @__PURE__ */ new WeakMap<TextWidget, Set<TextWidget>>();

function setHeld(text: TextWidget, peer: TextWidget, held: boolean): void {
  if (!strays.has(text)) strays.set(text, new Set());
  strays.get(text)![held ? "delete" : "add"](peer);
  internalsOf(peer).listed = held;
}

function createPeer(text: TextWidget, options: TextOptions | undefined): Configured {
  const peer = text.peer.create(options);
  setHeld(text, peer, false);
  return configured(peer, options);
}

function destroyStrays(text: TextWidget): void {
  const peers = strays.get(text) ?? [];
  strays.delete(text);
  // The effects that React cleans up after this one may still use their peer.
  queueMicrotask(() => {
    for (const peer of peers) if (!internalsOf(peer).destroyed) peer.destroy();
  });
}

/**
 * Makes a peer of a widget: the same text, tags and history, with its own options, selection, cursor
 * and view. Options follow later renders, and the peer is destroyed when the component unmounts.
 */
export function usePeer(text: TextWidget, options?: TextOptions): TextWidget {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Later options configure the peer, and make no new one.
  const { text: peer, setOptions } = useMemo(() => createPeer(text, options), [text]);

  // A destroyed peer cannot come back, and only this kind of effect ends on nothing but a real unmount.
  // Others also end in StrictMode's rehearsal, and when their tree is hidden.
  useInsertionEffect(() => {
    setHeld(text, peer, true);
    return () => setHeld(text, peer, false);
  }, [text, peer]);

  useEffect(() => {
    destroyStrays(text);
    return () => destroyStrays(text);
  }, [text, peer]);

  useLayoutEffect(() => setOptions(options));
  return peer;
}

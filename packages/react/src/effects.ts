import { useImperativeHandle, useInsertionEffect, useRef, useState } from "react";
import type { DependencyList, EffectCallback } from "react";

function createEffectRunner(): (effect: EffectCallback | null) => void {
  let cleanUp: ReturnType<EffectCallback>;
  return (effect) => {
    cleanUp?.();
    cleanUp = effect?.();
  };
}

/**
 * React's hook of this name, but silent in React 18's server renderer, which warns about the real
 * one. An imperative handle is given and taken back at the very times that a layout effect runs.
 */
export function useLayoutEffect(effect: EffectCallback, dependencies?: DependencyList): void {
  const [run] = useState(createEffectRunner);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller's list is checked at the call.
  useImperativeHandle(run, () => effect, dependencies);
}

/** The value of the last committed render. It is up to date before any layout effect runs. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

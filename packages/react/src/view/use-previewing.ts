import { useSyncExternalStore } from "react";

const neverChanges = (): (() => void) => () => {};

/** Whether this render is on the server, or hydrates what the server made. */
export function usePreviewing(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
}

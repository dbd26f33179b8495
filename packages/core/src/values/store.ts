import { createStore, type StoreApi } from "zustand/vanilla";
import { guarded, refuse } from "../api/errors.js";

/** A zustand store whose listeners may throw. In a plain one, that stops the others and whoever set the state. */
export function createGuardedStore<State>(first: State): StoreApi<State> {
  const store = createStore(() => first);
  return {
    ...store,
    subscribe(listener) {
      if (typeof listener !== "function") refuse("listener", listener, "a function");
      return store.subscribe((state, previous) => guarded(() => listener(state, previous)));
    },
  };
}

import { afterEach, beforeEach, expect, vi } from "vitest";

/** Fails each test of the file that reports an error or logs anything. One that expects to empties the list. */
export function failOnConsole(): unknown[][] {
  const logged: unknown[][] = [];
  const onError = (event: ErrorEvent): void => {
    event.preventDefault();
    logged.push([event.error ?? event.message]);
  };
  beforeEach(() => {
    window.addEventListener("error", onError);
    logged.length = 0;
    for (const level of ["error", "warn", "log"] as const) {
      vi.spyOn(console, level).mockImplementation((...parts) => void logged.push(parts));
    }
  });
  afterEach(() => {
    window.removeEventListener("error", onError);
    vi.restoreAllMocks();
    expect(logged).toEqual([]);
  });
  return logged;
}

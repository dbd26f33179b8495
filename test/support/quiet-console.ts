import { afterEach, beforeEach, expect, vi } from "vitest";

/** Fails each test of the file that logs an error or a warning. A test that expects one takes it from the list. */
export function failOnConsole(): unknown[][] {
  const logged: unknown[][] = [];
  beforeEach(() => {
    logged.length = 0;
    for (const level of ["error", "warn"] as const) {
      vi.spyOn(console, level).mockImplementation((...parts) => void logged.push(parts));
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(logged).toEqual([]);
  });
  return logged;
}

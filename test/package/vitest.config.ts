import { defineConfig } from "vitest/config";

// Apart from `npm test`, since these install from the registry and take minutes.
export default defineConfig({
  test: { root: import.meta.dirname, testTimeout: 900_000, hookTimeout: 900_000 },
});

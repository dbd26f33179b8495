import react from "@vitejs/plugin-react";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

// Storybook and the tests run the sources, so neither needs a build.
export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: /^tktext$/, replacement: source("core/src/index.ts") },
      { find: /^tktext\/dom$/, replacement: source("core/src/dom/index.ts") },
      { find: /^tktext\/react$/, replacement: source("react/src/index.ts") },
      { find: /^tktext\/shiki$/, replacement: source("core/src/highlight/shiki.ts") },
    ],
  },
  worker: { format: "es" },
  optimizeDeps: {
    // Vite reloads the page when it meets a dependency that it has not bundled, which would break a running test.
    include: [
      "@testing-library/react",
      "axe-core",
      "browser-fs-access",
      "fast-check",
      "lucide-react",
      "mdast-util-from-markdown",
      "radix-ui",
      "react",
      "react-dom",
      "react-dom/client",
      "react-dom/server",
      "react-hook-form",
      "yaml",
      "zustand",
      "zustand/vanilla",
    ],
    exclude: ["pyodide", "shiki"],
  },
});

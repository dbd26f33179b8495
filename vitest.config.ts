import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import { playwright } from "@vitest/browser-playwright";
import { availableParallelism } from "node:os";
import { defineConfig, mergeConfig } from "vitest/config";
import type { BrowserConfigOptions } from "vitest/node";
import { findChromium } from "./test/support/chromium.js";
import vite from "./vite.config.js";

process.env.STORYBOOK_DISABLE_TELEMETRY = "1";

const launchOptions = await findChromium();

const inChromium = (): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  api: { host: "127.0.0.1" },
  provider: playwright({ launchOptions, contextOptions: { permissions: ["clipboard-read", "clipboard-write"] } }),
  instances: [{ browser: "chromium" }],
  viewport: { width: 1024, height: 720 },
  screenshotFailures: false,
  connectTimeout: 300_000,
  // Files take turns, since a browser has one focus and one clipboard.
  fileParallelism: false,
});

export default mergeConfig(
  vite,
  defineConfig({
    test: {
      // No test asserts a time, so these only have to end a hang, even on a slow and busy machine.
      testTimeout: process.env.FUZZ_TIMES ? 0 : 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 15_000 } },
      maxWorkers: Math.min(4, availableParallelism()),
      projects: [
        { extends: true, test: { name: "node", include: ["test/node/**/*.test.{ts,tsx}"] } },
        {
          extends: true,
          test: {
            name: "jsdom",
            environment: "jsdom",
            include: ["test/jsdom/**/*.test.{ts,tsx}"],
            setupFiles: ["test/support/react-setup.ts"],
          },
        },
        {
          extends: true,
          optimizeDeps: { noDiscovery: true },
          test: {
            name: "browser",
            include: ["test/browser/**/*.test.{ts,tsx}"],
            setupFiles: ["test/support/react-setup.ts", "test/support/browser-setup.ts"],
            browser: inChromium(),
            sequence: { groupOrder: 1 },
          },
        },
        {
          extends: true,
          plugins: [storybookTest({ configDir: ".storybook" })],
          test: { name: "stories", browser: inChromium(), sequence: { groupOrder: 2 } },
        },
      ],
    },
  }),
);

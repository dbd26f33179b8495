import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { SplitView as App } from "./split-view.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Split view", parameters: appParameters(files, "./split-view.tsx") } satisfies Meta;

export const SplitView: StoryObj = { name: "Split view", render: () => <App /> };

import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { LogViewer as App } from "./log-viewer.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Log viewer", parameters: appParameters(files, "./log-viewer.tsx") } satisfies Meta;

export const LogViewer: StoryObj = { name: "Log viewer", render: () => <App /> };

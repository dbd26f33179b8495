import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { Markdown as App } from "./markdown.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Markdown", parameters: appParameters(files, "./markdown.tsx") } satisfies Meta;

export const Markdown: StoryObj = { name: "Markdown", render: () => <App /> };

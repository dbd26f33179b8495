import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { CodeEditor as App } from "./code-editor.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Code editor", parameters: appParameters(files, "./code-editor.tsx") } satisfies Meta;

export const CodeEditor: StoryObj = { name: "Code editor", render: () => <App /> };

import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { Notepad as App } from "./notepad.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Notepad", parameters: appParameters(files, "./notepad.tsx") } satisfies Meta;

export const Notepad: StoryObj = { name: "Notepad", render: () => <App /> };

import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { RichText as App } from "./rich-text.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Rich text", parameters: appParameters(files, "./rich-text.tsx") } satisfies Meta;

export const RichText: StoryObj = { name: "Rich text", render: () => <App /> };

import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { Hypertext as App } from "./hypertext.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Hypertext", parameters: appParameters(files, "./hypertext.tsx") } satisfies Meta;

export const Hypertext: StoryObj = { name: "Hypertext", render: () => <App /> };

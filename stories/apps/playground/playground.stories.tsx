import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { Playground as App } from "./playground.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Playground", parameters: appParameters(files, "./playground.tsx") } satisfies Meta;

export const Playground: StoryObj = { name: "Playground", render: () => <App /> };

import type { Meta, StoryObj } from "@storybook/react-vite";
import { appParameters } from "../shared/story.js";
import { WritingRoom as App } from "./writing-room.js";

const files = import.meta.glob<string>(["./*", "../shared/*", "!**/*.stories.tsx", "!**/story.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});

export default { title: "Apps/Writing room", parameters: appParameters(files, "./writing-room.tsx") } satisfies Meta;

export const WritingRoom: StoryObj = { name: "Writing room", render: () => <App /> };

import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Pinned } from "./use-mark.js";
import code from "./use-mark.tsx?raw";

const meta = {
  title: "Hooks/useMark",
  component: Pinned,
  tags: ["autodocs"],
  args: { gravity: "right" },
  argTypes: { gravity: { control: "inline-radio" } },
  parameters: source(
    code,
    "`useMark(text, name, options?)` follows a mark, and gives its `line`, `char` and `index`, with `set` and `unset`. The cursor is the mark `insert`.",
  ),
} satisfies Meta<typeof Pinned>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

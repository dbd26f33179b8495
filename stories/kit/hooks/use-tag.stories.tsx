import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Marker } from "./use-tag.js";
import code from "./use-tag.tsx?raw";

const meta = {
  title: "Hooks/useTag",
  component: Marker,
  tags: ["autodocs"],
  args: { background: "#fde68a", underline: false, extend: true },
  argTypes: { background: { control: "color" } },
  parameters: source(
    code,
    "`useTag(text, name, options?)` keeps a tag at its options, and gives what a toolbar button needs: `active`, `toggle`, `add`, `remove`, `clear` and `ranges`.",
  ),
} satisfies Meta<typeof Marker>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

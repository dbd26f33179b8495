import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Numbered } from "./line-numbers.js";
import code from "./line-numbers.tsx?raw";

const meta = {
  title: "Components/LineNumbers",
  component: Numbered,
  tags: ["autodocs"],
  args: { format: "plain" },
  argTypes: { format: { control: "inline-radio" } },
  parameters: source(
    code,
    "Numbers the lines. Put it inside a `<TextView>`, or give it a `text`. Its `className`, `style` and `data-` attributes go to the gutter.",
  ),
} satisfies Meta<typeof Numbered>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

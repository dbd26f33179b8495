import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Journal } from "./use-text.js";
import code from "./use-text.tsx?raw";

const meta = {
  title: "Hooks/useText",
  component: Journal,
  tags: ["autodocs"],
  args: { wrap: "word", state: "normal" },
  argTypes: { wrap: { control: "inline-radio" }, state: { control: "inline-radio" } },
  parameters: source(
    code,
    "`useText(initial?, options?)` makes a widget that lasts as long as the component. Edits do not render the component again.",
  ),
} satisfies Meta<typeof Journal>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

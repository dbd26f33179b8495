import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Duplicator } from "./use-binding.js";
import code from "./use-binding.tsx?raw";

const meta = {
  title: "Hooks/useBinding",
  component: Duplicator,
  tags: ["autodocs"],
  args: { sequence: "<Mod-d>", enabled: true },
  argTypes: { sequence: { control: "inline-radio" } },
  parameters: source(
    code,
    "`useBinding(text, sequence, handler, { tag?, enabled? })` binds a key, a button or a virtual event while the component is mounted. A handler that returns `break` stops the default.",
  ),
} satisfies Meta<typeof Duplicator>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Limited } from "./use-text-state.js";
import code from "./use-text-state.tsx?raw";

const meta = {
  title: "Hooks/useTextState",
  component: Limited,
  tags: ["autodocs"],
  args: { limit: 140 },
  parameters: source(
    code,
    "`useTextState(text, selector, isEqual?)` reads anything from a widget, and renders again only when the result changes. Arrays and plain objects count as equal if what they hold is.",
  ),
} satisfies Meta<typeof Limited>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { Listener } from "./use-text-event.js";
import code from "./use-text-event.tsx?raw";

const meta = {
  title: "Hooks/useTextEvent",
  component: Listener,
  tags: ["autodocs"],
  args: { event: "change" },
  argTypes: { event: { control: "inline-radio" } },
  parameters: source(
    code,
    "`useTextEvent(text, event, listener)` listens to an event of a widget while the component is mounted. The listener may be inline.",
  ),
} satisfies Meta<typeof Listener>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { WithStatusBar } from "./use-widget.js";
import code from "./use-widget.tsx?raw";

const meta = {
  title: "Hooks/useWidget",
  component: WithStatusBar,
  tags: ["autodocs"],
  args: { statusBar: true },
  parameters: source(
    code,
    "`useWidget(text?)` gives the widget of the `<TextView>` around a component, or `text` if that is given. With it, a part of your own works as `<LineNumbers>` does.",
  ),
} satisfies Meta<typeof WithStatusBar>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

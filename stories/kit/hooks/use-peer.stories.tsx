import type { Meta, StoryObj } from "@storybook/react-vite";
import { source } from "../docs.js";
import { TwoViews } from "./use-peer.js";
import code from "./use-peer.tsx?raw";

const meta = {
  title: "Hooks/usePeer",
  component: TwoViews,
  tags: ["autodocs"],
  args: { startLine: 2, state: "normal" },
  argTypes: { startLine: { control: { type: "range", min: 1, max: 3 } }, state: { control: "inline-radio" } },
  parameters: source(
    code,
    "`usePeer(text, options?)` makes another widget on the same text, tags and history, with its own options, cursor and view. It is destroyed when the component unmounts.",
  ),
} satisfies Meta<typeof TwoViews>;

export default meta;

export const Example: StoryObj<typeof meta> = {};

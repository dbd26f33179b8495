import type { Meta, StoryObj } from "@storybook/react-vite";
import { example } from "../docs.js";
import { BasicEditor as Basic } from "./basic-editor.js";
import basicCode from "./basic-editor.tsx?raw";
import { MillionLines as Million } from "./million-lines.js";
import millionCode from "./million-lines.tsx?raw";
import { TagsAndMarks as Tags } from "./tags-and-marks.js";
import tagsCode from "./tags-and-marks.tsx?raw";

export default { title: "Examples" } satisfies Meta;

export const BasicEditor: StoryObj = { name: "Basic editor", render: () => <Basic />, parameters: example(basicCode) };

export const TagsAndMarks: StoryObj = { name: "Tags and marks", render: () => <Tags />, parameters: example(tagsCode) };

export const MillionLines: StoryObj = {
  name: "A million lines",
  render: () => <Million />,
  parameters: { layout: "fullscreen", ...example(millionCode) },
};

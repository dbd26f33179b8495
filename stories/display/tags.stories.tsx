import type { Meta, StoryObj } from "@storybook/react-vite";
import "./display.css";
import { type Sample, Specimen } from "./specimen.js";
import { BORDERS, COLORS, ELISION, FONTS, PARAGRAPHS, TABS } from "./tag-samples.js";

const meta = {
  title: "Display/Tag options",
  component: Specimen,
  tags: ["autodocs"],
  parameters: {
    controls: { disable: true },
    docs: { description: { component: "Everything that a tag can do to its text. Each specimen can be edited." } },
  },
} satisfies Meta<typeof Specimen>;

export default meta;

/** A story whose source is the calls that make its text. */
function specimen(samples: readonly Sample[], numbered?: boolean): StoryObj<typeof meta> {
  const calls = samples.map((sample, i) =>
    typeof sample === "string"
      ? `text.insert("end", ${JSON.stringify(sample)}, []);`
      : `text.tag.configure("t${i}", ${JSON.stringify(sample[1])});\ntext.insert("end", ${JSON.stringify(sample[0])}, ["t${i}"]);`,
  );
  return { args: { samples, numbered }, parameters: { docs: { source: { code: calls.join("\n"), language: "ts" } } } };
}

export const FontsAndOffset = specimen(FONTS);
export const ColoursAndRules = specimen(COLORS);
export const BordersAndStipples = specimen(BORDERS);
export const Paragraphs = specimen(PARAGRAPHS);
export const TabStops = specimen(TABS);
export const Elision = specimen(ELISION, true);

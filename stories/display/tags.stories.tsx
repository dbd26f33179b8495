import type { Meta, StoryObj } from "@storybook/react-vite";
import type { TagOptions } from "tktext";
import { optionTable } from "../../.storybook/option-table.js";
import "./display.css";
import { type Sample, Specimen } from "./specimen.js";
import { BORDERS, COLORS, ELISION, FONTS, PARAGRAPHS, TABS } from "./tag-samples.js";
import { Tagged } from "./tagged.js";

const margin = { control: { type: "range", min: 0, max: 120 } } as const;

const meta: Meta<TagOptions> = {
  title: "Display/Tag options",
  tags: ["autodocs"],
  argTypes: optionTable("TagSettings", {
    offset: { control: { type: "range", min: -12, max: 12 } },
    lmargin1: margin,
    lmargin2: margin,
    rmargin: margin,
    className: { control: "select", options: ["display-wavy"] },
    local: { control: false },
    undo: { control: false },
  }),
  parameters: {
    docs: { description: { component: "Everything that a tag can do to its text. Each specimen can be edited." } },
  },
};

export default meta;
type Story = StoryObj<TagOptions>;

/** A story whose source is the calls that make its text. */
function specimen(samples: readonly Sample[], numbered?: boolean): Story {
  const calls = samples.map((sample, i) =>
    typeof sample === "string"
      ? `text.insert("end", ${JSON.stringify(sample)}, []);`
      : `text.tag.configure("t${i}", ${JSON.stringify(sample[1])});\ntext.insert("end", ${JSON.stringify(sample[0])}, ["t${i}"]);`,
  );
  return {
    render: () => <Specimen samples={samples} numbered={numbered} />,
    parameters: {
      controls: { disable: true },
      interactions: { disable: true },
      docs: { source: { code: calls.join("\n"), language: "ts" } },
    },
  };
}

function configureCode(_: string, { args }: { args: object }): string {
  const options = Object.entries(args).filter(([, value]) => value !== undefined);
  const fields = options.map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return `text.tag.configure("sample", { ${fields.join(", ")} });`;
}

/** Set any option in the controls. Where tags overlap, each option comes from the highest tag that sets it. */
export const EveryOption: Story = {
  name: "Every option",
  args: { background: "#f5a62366", lmargin2: 32 },
  render: (args) => <Tagged {...args} />,
  parameters: { docs: { source: { language: "ts", transform: configureCode }, canvas: { sourceState: "shown" } } },
};

export const FontsAndOffset: Story = { ...specimen(FONTS), name: "Fonts and offset" };
export const ColoursAndRules: Story = { ...specimen(COLORS), name: "Colours and rules" };
export const BordersAndStipples: Story = { ...specimen(BORDERS), name: "Borders and stipples" };
export const Paragraphs = specimen(PARAGRAPHS);
export const TabStops: Story = { ...specimen(TABS), name: "Tab stops" };
export const Elision = specimen(ELISION, true);

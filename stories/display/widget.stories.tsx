import type { Meta, StoryObj } from "@storybook/react-vite";
import type { TextWidget } from "tktext";
import { embedEveryWay } from "./embedded.js";
import embeddedCode from "./embedded.tsx?raw";
import { Specimen } from "./specimen.js";

const color = { control: "color" } as const;
const pixels = { control: { type: "range", min: 0, max: 24 } } as const;
const oneOf = (...options: string[]): object => ({ control: "inline-radio", options });

const meta = {
  title: "Display/Widget options",
  component: Specimen,
  tags: ["autodocs"],
  args: {
    samples: [
      "Change the options in the controls, and watch this text.\n",
      ["The selection shows over a tag's background", { background: "#f5a62366" }],
      ",\nand can have several ranges.\n\tThis line starts with a tab, and is long enough to wrap in a view of this width.",
    ],
    finish(text: TextWidget): void {
      text.tag.add("sel", [
        ["2.4", "2.24"],
        ["3.13", "3.20"],
      ]);
      text.mark.set("insert", "1.11");
    },
  },
  argTypes: {
    samples: { table: { disable: true } },
    finish: { table: { disable: true } },
    numbered: { control: "boolean" },
    font: { control: "text" },
    foreground: color,
    background: color,
    wrap: oneOf("none", "char", "word"),
    state: oneOf("normal", "readonly", "disabled"),
    width: { control: "number" },
    padX: pixels,
    padY: pixels,
    spacing1: pixels,
    spacing2: pixels,
    spacing3: pixels,
    tabSize: { control: { type: "range", min: 1, max: 12 } },
    cursor: oneOf("xterm", "arrow", "hand2", "crosshair"),
    borderWidth: pixels,
    relief: oneOf("flat", "raised", "sunken", "groove", "ridge", "solid"),
    highlightThickness: pixels,
    highlightColor: color,
    highlightBackground: color,
    selectBackground: color,
    selectForeground: color,
    inactiveSelectBackground: color,
    selectBorderWidth: pixels,
    blockCursor: { control: "boolean" },
    insertBackground: color,
    insertWidth: pixels,
    insertBorderWidth: pixels,
    insertOnTime: { control: "number" },
    insertOffTime: { control: "number" },
    insertUnfocussed: oneOf("none", "hollow", "solid"),
  },
  parameters: {
    docs: {
      description: {
        component: "The options that change how a whole widget looks. Each is also a prop of `<TextView>`.",
      },
      source: { type: "code", transform: (_: string, { args }: { args: object }): string => asJsx(args) },
    },
  },
} satisfies Meta<typeof Specimen>;

export default meta;

function asJsx(args: object): string {
  const props = Object.entries(args).filter(([name]) => !["samples", "finish", "numbered"].includes(name));
  return `<TextView text={text}${props.map(([name, value]) => ` ${name}={${JSON.stringify(value)}}`).join("")} />`;
}

type Story = StoryObj<typeof meta>;

export const Theme: Story = { args: { numbered: true, insertUnfocussed: "solid" } };

export const ClassicTk: Story = {
  args: {
    font: "Courier 11",
    foreground: "black",
    background: "white",
    wrap: "char",
    width: 64,
    height: 8,
    padX: 1,
    padY: 1,
    borderWidth: 3,
    relief: "sunken",
    highlightThickness: 2,
    highlightColor: "black",
    highlightBackground: "gray85",
    selectBackground: "gray76",
    inactiveSelectBackground: "gray76",
    selectBorderWidth: 1,
  },
};

export const CursorAndSpacing: Story = {
  args: {
    blockCursor: true,
    insertBackground: "tomato",
    insertUnfocussed: "hollow",
    insertOnTime: 300,
    insertOffTime: 300,
    spacing1: 8,
    spacing2: 2,
    spacing3: 8,
    padX: 24,
    padY: 16,
    tabSize: 4,
  },
};

export const ImagesAndWindows: Story = {
  args: { samples: [], finish: embedEveryWay },
  parameters: { docs: { source: { code: embeddedCode, language: "tsx", transform: (code: string): string => code } } },
};

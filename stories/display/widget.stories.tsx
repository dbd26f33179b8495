import type { Meta, StoryObj } from "@storybook/react-vite";
import type { TextWidget } from "tktext";
import { optionTable } from "../../.storybook/option-table.js";
import { textViewCode } from "../kit/docs.js";
import { embedEveryWay } from "./embedded.js";
import embeddedCode from "./embedded.tsx?raw";
import { Specimen } from "./specimen.js";

const hidden = { table: { disable: true } };
const number = { control: { type: "number", min: 0 } } as const;
const size = { control: { type: "number", min: 1 } } as const;
const noControl = { control: false } as const;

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
    samples: hidden,
    finish: hidden,
    numbered: hidden,
    ...optionTable("WidgetSettings", {
      width: size,
      height: size,
      tabSize: { control: { type: "range", min: 1, max: 12 } },
      cursor: { control: "inline-radio", options: ["xterm", "arrow", "hand2", "crosshair"] },
      insertOnTime: number,
      insertOffTime: number,
      undo: noControl,
      autoSeparators: noControl,
      takeFocus: noControl,
    }),
  },
  parameters: {
    docs: {
      description: {
        component: "The options of a whole widget. Each is also a prop of `<TextView>`.",
      },
      canvas: { sourceState: "shown" },
      source: { type: "code", transform: (_: string, { args }: { args: object }): string => asJsx(args) },
    },
  },
} satisfies Meta<typeof Specimen>;

export default meta;

function asJsx(args: object): string {
  const props = Object.entries(args).filter(([name]) => !["samples", "finish", "numbered"].includes(name));
  return textViewCode(Object.fromEntries(props));
}

type Story = StoryObj<typeof meta>;

export const Theme: Story = { args: { numbered: true, insertUnfocussed: "solid" } };

export const ClassicTk: Story = {
  name: "Classic Tk",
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
  name: "Cursor and spacing",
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
  name: "Images and windows",
  args: { samples: [], finish: embedEveryWay },
  parameters: { docs: { source: { code: embeddedCode, language: "tsx", transform: (code: string): string => code } } },
};

import type { Meta, StoryObj } from "@storybook/react-vite";
import { fn } from "storybook/test";
import { TextView } from "tktext/react";
import { example, textViewCode } from "../docs.js";
import { Embedded } from "./embedded.js";
import embeddedCode from "./embedded.tsx?raw";
import { Feedback } from "./feedback.js";
import feedbackCode from "./feedback.tsx?raw";
import { Shouting } from "./shouting.js";
import shoutingCode from "./shouting.tsx?raw";

const about = (description: string, type: string, control: unknown = false): object => ({
  description,
  control,
  table: { type: { summary: type } },
});

const meta = {
  title: "Components/TextView",
  component: TextView,
  tags: ["autodocs"],
  args: {
    "aria-label": "Notes",
    defaultValue: "Edit this, then change the controls: nothing is reset.",
    placeholder: "Write something",
    height: 6,
    wrap: "word",
    readOnly: false,
    disabled: false,
    onChange: fn(),
  },
  argTypes: {
    text: about("The widget to show. Without it, the view makes its own.", "TextWidget"),
    value: about("The text, when the parent controls it.", "string"),
    defaultValue: about("The first text, and what a form's reset goes back to.", "string"),
    onChange: about("Called after every edit, with the text first.", "(value, change) => void"),
    placeholder: about("A hint that shows while the text is empty.", "string", "text"),
    readOnly: about("Stops the user's edits, but not the program's.", "boolean", "boolean"),
    disabled: about("Stops all edits, and leaves the text out of its form.", "boolean", "boolean"),
    autoFocus: about("Takes the focus on mounting.", "boolean"),
    tabMovesFocus: about("Makes Tab always move the focus.", "boolean", "boolean"),
    spellCheck: about("Lets the browser check the spelling.", "boolean", "boolean"),
    name: about("The name under which a form submits the text.", "string"),
    form: about("The id of the form, if the view is not inside it.", "string"),
    required: about("Keeps the form from being submitted while the text is empty.", "boolean"),
    children: about("Components such as `<LineNumbers>`, which find the widget by context.", "ReactNode"),
    "aria-label": about("The textbox's name, if no label gives one.", "string", "text"),
    height: about("In lines. `auto` grows with the text.", 'number | "auto"', { type: "number", min: 1 }),
    wrap: {
      ...about("Where a long line breaks.", '"word" | "char" | "none"', "inline-radio"),
      options: ["word", "char", "none"],
    },
    keymap: { ...about("Whose keys apply.", '"platform" | "tk"', "inline-radio"), options: ["platform", "tk"] },
    blockCursor: about("Whether the cursor covers a character.", "boolean", "boolean"),
    padX: about("Space to the left and right of the text.", "Distance", { type: "range", max: 60 }),
    background: about("The colour behind the text.", "Color", "color"),
  },
  parameters: {
    docs: {
      description: {
        component:
          "Shows a widget and lets the user edit it. With `value` or `defaultValue` it is a form control like a textarea; with `text` it shows a widget of your own. It takes every widget option and the props of a `div`, and its `ref` is the widget.",
      },
      canvas: { sourceState: "shown" },
    },
  },
} satisfies Meta<typeof TextView>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Props: Story = {
  render: (args) => <TextView {...args} />,
  parameters: {
    actions: { disable: false },
    docs: { source: { transform: (_: string, { args }: { args: object }): string => textViewCode(args) } },
  },
};

/** The parent has the last word on the text. The cursor stays where the user left it. */
export const Controlled: Story = { render: () => <Shouting />, parameters: example(shoutingCode) };

/** With a `name`, it is submitted, validated and reset like any other field. */
export const InAForm: Story = { name: "In a form", render: () => <Feedback />, parameters: example(feedbackCode) };

/** An embedded window can be any React node. It keeps its state and context, also while scrolled away. */
export const EmbeddedComponents: Story = {
  name: "Embedded components",
  render: () => <Embedded />,
  parameters: example(embeddedCode),
};

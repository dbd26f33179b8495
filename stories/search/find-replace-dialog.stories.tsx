import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState, type ReactElement } from "react";
import { expect, waitFor } from "storybook/test";
import { FindReplaceDialog } from "tktext/react";
import { example, source } from "../kit/docs.js";
import { FindEditor } from "./find-editor.js";
import code from "./find-editor.tsx?raw";
import { GermanFind } from "./german-find.js";
import germanCode from "./german-find.tsx?raw";
import { LOGBOOK, makeLog } from "./samples.js";

const meta = {
  title: "Components/FindReplaceDialog",
  component: FindReplaceDialog,
  tags: ["autodocs"],
  args: { defaultOpen: true, defaultMode: "replace", autoFocus: false },
  argTypes: { text: { control: false }, labels: { control: false } },
  render: (args) => <FindEditor value={LOGBOOK} {...args} />,
  parameters: source(
    code,
    "Put `<FindReplaceDialog />` inside a `<TextView>`. Mod-F opens it, and Ctrl-H or Command-Option-F opens replace. Enter, Shift-Enter and F3 step, and Escape closes it. A menu opens it with the virtual events `<<Find>>` and `<<Replace>>`.",
  ),
} satisfies Meta<typeof FindReplaceDialog>;

export default meta;
type Story = StoryObj<typeof meta>;

export const FindAndReplace: Story = {
  name: "Find and replace",
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(await canvas.findByRole("textbox", { name: "Find" }), "harbour{Enter}");
    await userEvent.type(canvas.getByRole("textbox", { name: "Replace with" }), "port");
    await waitFor(() => expect(canvas.getByText("2 of 6")).toBeVisible());
  },
};

/** A read-only view offers no replace. */
export const ReadOnly: Story = {
  name: "Read-only",
  render: (args) => <FindEditor value={LOGBOOK} readOnly {...args} />,
  parameters: source(`<TextView text={text} readOnly>
  <FindReplaceDialog />
</TextView>`),
};

/** In a short or narrow view the dialog docks above the text, so it never hides a match. */
export const Short: Story = {
  name: "In a short editor",
  render: (args) => <FindEditor value={LOGBOOK} height={3} {...args} />,
  parameters: source(`<TextView text={text} height={3}>
  <FindReplaceDialog />
</TextView>`),
};

function LargeLog(): ReactElement {
  const [log] = useState(() => makeLog(1_000_000));
  return <FindEditor value={log} defaultOpen />;
}

/** Search for `error` or `\d+ ms`, and go on typing in the text while the count grows. */
export const MillionLines: Story = { name: "A million lines", tags: ["!autodocs"], render: () => <LargeLog /> };

/** `labels` holds every word. The ones left out stay English. */
export const OtherWords: Story = {
  name: "In other words",
  render: () => <GermanFind />,
  parameters: example(germanCode),
};

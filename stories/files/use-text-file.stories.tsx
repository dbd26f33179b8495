import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { MAX_FILE_SIZE } from "tktext";
import { example, source } from "../kit/docs.js";
import { DocumentEditor } from "./document-editor.js";
import documentSource from "./document-editor.tsx?raw";
import { FileEditor } from "./file-editor.js";
import editorSource from "./file-editor.tsx?raw";
import { LegacyFile } from "./legacy-file.js";
import legacySource from "./legacy-file.tsx?raw";
import { OwnQuestion } from "./own-question.js";
import questionSource from "./own-question.tsx?raw";

/**
 * `useTextFile(text)` gives a widget a file: new, open, drop, save and save as. A file is saved in the
 * encoding and with the line ends that it came in. The hook asks before unsaved changes are discarded,
 * and before the tab closes. It saves in place where the browser can, and downloads elsewhere.
 */
const meta = {
  title: "Hooks/useTextFile",
  component: FileEditor,
  tags: ["autodocs"],
  args: { untitled: "Untitled", maxSize: MAX_FILE_SIZE, drop: true },
} satisfies Meta<typeof FileEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Type something and press New to meet the question that comes with the hook. */
export const OpenAndSave: Story = { name: "Open and save", parameters: source(editorSource) };

/**
 * A file that is not UTF-8 opens with a note that names the guess, and `reopen` mends a wrong one.
 * Press **Open an old Polish file** to see a wrong guess, and then **Reopen as Latin-2**.
 */
export const LegacyEncoding: Story = {
  name: "A legacy encoding",
  render: () => <LegacyFile />,
  parameters: example(legacySource),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Open an old Polish file" }));
    await canvas.findByText(/read as windows-1252/);
    await userEvent.click(canvas.getByRole("button", { name: "Reopen as Latin-2" }));
    await waitFor(() => expect(canvas.getByRole("textbox")).toHaveTextContent("Łódź, Kraków"));
  },
};

/** With `customDialog`, the question is state: show `question` as you like, and call `answer`. */
export const YourOwnQuestion: Story = {
  name: "Your own question",
  render: () => <OwnQuestion />,
  parameters: example(questionSource),
};

/** `read` and `write` make the same hook keep styled documents. `toHTML` exports them. */
export const Documents: Story = {
  name: "JSON, Tkinter and HTML",
  render: () => <DocumentEditor />,
  parameters: example(documentSource),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Open a Tkinter file" }));
    await canvas.findByText("seeds.rte");
    await userEvent.click(canvas.getByRole("button", { name: "Show HTML" }));
    const source = await canvas.findByRole("textbox", { name: "Source" });
    await waitFor(() => expect(source).toHaveTextContent('<span style="font-weight:bold">Seed list</span>'));
  },
};

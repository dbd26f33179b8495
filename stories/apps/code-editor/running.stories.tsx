import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { CodeEditor } from "./code-editor.js";

// A test, hidden from the sidebar. It is a story because Storybook is what serves Pyodide.
export default {
  title: "Apps/Code editor tests",
  tags: ["!dev", "!autodocs"],
  parameters: { layout: "fullscreen" },
} satisfies Meta;

const PATIENCE = { timeout: 100_000, interval: 250 };

export const RunsPython: StoryObj = {
  render: () => <CodeEditor />,
  async play({ canvas, userEvent }) {
    const output = (): HTMLElement => canvas.getByRole("textbox", { name: "Console" });
    async function run(example: string): Promise<void> {
      await userEvent.selectOptions(canvas.getByRole("combobox", { name: "Open an example" }), example);
      await canvas.findByRole("heading", { name: example }, PATIENCE);
      await waitFor(() => expect(canvas.getByRole("textbox", { name: "Code" })).toHaveFocus(), PATIENCE);
      await userEvent.keyboard(
        /Mac/.test(navigator.userAgent) ? "{Meta>}{Enter}{/Meta}" : "{Control>}{Enter}{/Control}",
      );
    }

    await run("rainfall.py");
    await canvas.findByText(/^Failed/, {}, PATIENCE);
    await waitFor(() => expect(output()).toHaveTextContent("ZeroDivisionError"), PATIENCE);
    await expect(output()).toHaveTextContent("April 8.2 mm");

    const frame = canvas.getByText(/line 11, in mean/);
    const { x, y } = frame.getClientRects()[0];
    await userEvent.pointer({ keys: "[MouseLeft]", target: frame, coords: { clientX: x + 20, clientY: y + 8 } });
    await canvas.findByText("Line 11, column 1", {}, PATIENCE);

    await run("primes.py");
    await waitFor(() => expect(output()).toHaveTextContent("are twin primes"), PATIENCE);
    await userEvent.click(canvas.getByRole("button", { name: "Stop" }));
    await canvas.findByText("Stopped", {}, PATIENCE);
    await expect(canvas.getByRole("button", { name: "Run" })).toBeEnabled();
  },
};

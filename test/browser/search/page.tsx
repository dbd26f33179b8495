import { render } from "@testing-library/react";
import { StrictMode } from "react";
import { createText } from "tktext";
import { FindReplaceDialog, TextView, type FindReplaceDialogProps, type TextViewProps } from "tktext/react";
import { expect } from "vitest";
import { page, userEvent } from "vitest/browser";

const mac = navigator.platform.startsWith("Mac");
export const FIND = "{ControlOrMeta>}f{/ControlOrMeta}";
export const REPLACE = mac ? "{Meta>}{Alt>}f{/Alt}{/Meta}" : "{Control>}h{/Control}";

export const dialog = () => document.querySelector<HTMLElement>("[role=dialog]");
export const field = (name: string) => page.getByRole("textbox", { name, exact: true });
export const button = (name: string) => page.getByRole("button", { name, exact: true });
export const expectCount = (words: string) =>
  expect.poll(() => dialog()?.querySelector("[role=status]")?.textContent).toBe(words);
export const expectWords = (words: string) => expect.poll(() => dialog()?.textContent).toContain(words);

/** Shows a focused editor with a dialog. */
export async function show(content: string, view: Partial<TextViewProps> = {}, props: FindReplaceDialogProps = {}) {
  const text = createText(content);
  const { container } = render(
    <TextView height={12} {...view} text={text} aria-label="Notes">
      <FindReplaceDialog {...props} />
    </TextView>,
    { wrapper: StrictMode },
  );
  await userEvent.click(field("Notes"), { position: { x: 2, y: 4 } });
  return { text, container };
}

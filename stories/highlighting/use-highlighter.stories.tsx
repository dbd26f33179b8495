import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, source } from "../kit/docs.js";
import { LanguageEditor } from "./language-editor.js";
import languageSource from "./language-editor.tsx?raw";
import { RulesEditor } from "./rules-editor.js";
import rulesSource from "./rules-editor.tsx?raw";
import { ShikiEditor } from "./shiki-editor.js";
import shikiSource from "./shiki-editor.tsx?raw";
import { TokenizerEditor } from "./tokenizer-editor.js";
import tokenizerSource from "./tokenizer-editor.tsx?raw";

/**
 * `useHighlighter(text, syntax)` keeps real tags in step with the text, from rules, a language as plain
 * data, Shiki, or any line tokenizer. After an edit it reads only the lines whose state changed: those
 * in sight before the next paint, and the rest in the background.
 */
const meta = {
  title: "Hooks/useHighlighter",
  component: RulesEditor,
  tags: ["autodocs"],
  args: { enabled: true },
  argTypes: { copies: { control: false } },
} satisfies Meta<typeof RulesEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A word has an element of its own, and another colour than the text around it. */
function colours(word: string): Story["play"] {
  return async ({ canvas }) => {
    const [element] = await canvas.findAllByText(word, {}, { timeout: 60_000 });
    const plain = getComputedStyle(element.closest("[role=textbox]")!).color;
    await expect(getComputedStyle(element).color).not.toBe(plain);
  };
}

/** The first match wins, so the `#` in the string starts no comment. Delete a `"""` and see what follows. */
export const Rules: Story = { parameters: source(rulesSource), play: colours("def") };

/** A language can be plain data. `createTokenizer` checks one that the user wrote. */
export const Language: Story = {
  name: "A language in YAML",
  render: () => <LanguageEditor />,
  parameters: example(languageSource),
  play: colours("yield"),
};

/** Shiki brings real grammars and themes. With two themes, the colours follow the colour scheme. */
export const Shiki: Story = {
  render: () => <ShikiEditor />,
  parameters: example(shikiSource),
  play: colours("export"),
};

/** A tokenizer reads a line, and hands a state to the next. */
export const Tokenizer: Story = {
  name: "Your own tokenizer",
  render: () => <TokenizerEditor />,
  parameters: example(tokenizerSource),
  play: colours("("),
};

/** Drag the scrollbar far down: the colours are there at once, and typing stays quick meanwhile. */
export const MillionLines: Story = {
  name: "A million lines",
  args: { copies: 100_000 },
  tags: ["!autodocs"],
  parameters: source(rulesSource),
  play: colours("def"),
};

import type { Index, TextWidget } from "tktext";
import { useBinding, useTextState } from "tktext/react";

const TAGS = ["align center", "align right"] as const;

/** The tag that aligns a paragraph. Left needs none. */
export type Alignment = (typeof TAGS)[number] | undefined;

function alignmentAt(text: TextWidget, index: Index): Alignment {
  const names = text.tag.names(index);
  return TAGS.find((tag) => names.includes(tag));
}

function setAlignment(text: TextWidget, alignment: Alignment, from: Index, to: Index): void {
  text.batch(() => {
    for (const tag of TAGS) text.tag[tag === alignment ? "add" : "remove"](tag, from, to);
  });
}

/** A line is aligned by its first character, so what goes in before that must take its alignment. */
export function inheritAlignment(text: TextWidget, from: string, to: string): void {
  if (text.position(from).char === 0) setAlignment(text, alignmentAt(text, to), from, to);
}

/** The alignment at the cursor, and a function that aligns the selected paragraphs. */
export function useAlignment(text: TextWidget): [Alignment, (alignment: Alignment) => void] {
  useBinding(text, "<<Typed>>", ({ index }) => inheritAlignment(text, index, "insert"));
  useBinding(text, "<<Pasted>>", ({ index }) => {
    // Whole paragraphs keep their own alignment. What follows the last of them joins this one.
    if (text.compare(index, "<=", "insert linestart")) inheritAlignment(text, "insert linestart", "insert");
  });
  const current = useTextState(text, () => alignmentAt(text, "insert linestart"));
  const align = (alignment: Alignment): void => {
    const [first, last] = text.tag.nextRange("sel", "1.0") ? ["sel.first", "sel.last -1i"] : ["insert", "insert"];
    // The newline is tagged too, so that an empty paragraph keeps its alignment.
    setAlignment(text, alignment, `${first} linestart`, `${last} lineend +1i`);
  };
  return [current, align];
}

import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { useTextState, useWidget } from "tktext/react";

// The lines under each heading have the tag "body". To fold them is to add "folded", which elides.

export function toggleFold(text: TextWidget, heading: string): void {
  const body = text.tag.nextRange("body", heading);
  if (body) text.tag.toggle("folded", ...body);
}

export function foldAll(text: TextWidget, folded: boolean): void {
  text.tag[folded ? "add" : "remove"]("folded", text.tag.ranges("body"));
}

/** The arrow before a heading. The heading itself is the stop for Tab. */
export function FoldButton({ heading, title }: { heading: string; title: string }): ReactNode {
  const text = useWidget();
  const folded = useTextState(text, () => text.tag.names(`${heading} +1 line linestart`).includes("folded"));
  return (
    <button
      className="app-tool guide-fold"
      tabIndex={-1}
      aria-label={title}
      aria-expanded={!folded}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => toggleFold(text, heading)}
    >
      {folded ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
    </button>
  );
}

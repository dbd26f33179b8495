import { ChevronDown, ChevronRight, Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import type { Box, TextWidget } from "tktext";
import { useTextState, useWidget } from "tktext/react";
import { canFold, foldUnder, toggleFold } from "./folding.js";

interface Head {
  line: number;
  folded: boolean;
  box: Box;
}

function headsOnScreen(text: TextWidget): Head[] {
  const heads: Head[] = [];
  for (let { line } = text.position("@0,0"); line <= text.lineCount; line++) {
    const box = text.dlineInfo(`${line}.0`);
    // The box of a row at the bottom edge is cut short, which would put its marker too high.
    if (!box || box.height < box.baseline) break;
    const fold = foldUnder(text, line);
    if (fold || canFold(text, line)) heads.push({ line, folded: !!fold, box });
    if (fold) line = text.position(fold[1]).line;
  }
  return heads;
}

/** An arrow before each block's head, and dots after a folded one. They lie over the view, so they are no text. */
export function FoldMarkers(): ReactNode {
  const text = useWidget();
  const heads = useTextState(text, headsOnScreen);
  return (
    <div className="code-folds" onMouseDown={(event) => event.preventDefault()}>
      {heads.map(({ line, folded, box: { x, y, width, height } }) => (
        <button
          key={line}
          tabIndex={-1}
          aria-label={`Block at line ${line}`}
          aria-expanded={!folded}
          style={{ left: x, top: y, height }}
          onClick={() => toggleFold(text, line)}
        >
          {folded ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
          {folded && (
            <span style={{ marginLeft: width }}>
              <Ellipsis aria-hidden />
            </span>
          )}
        </button>
      ))}
    </div>
  );
}

import { Bold, Bookmark, CornerDownRight, Highlighter, Italic } from "lucide-react";
import { type ReactNode, useState } from "react";
import { createText, type Range, type TextWidget } from "tktext";
import { LineNumbers, TextView, useMark, useTag, useTextState } from "tktext/react";

function createSample(): TextWidget {
  const text = createText();
  text.insert("end", [
    { text: "Tags and marks\n", tags: ["title"] },
    { text: "A " },
    { text: "tag", tags: ["bold"] },
    { text: " names a set of ranges, and gives them a look. Tags " },
    { text: "overlap and ", tags: ["highlight"] },
    { text: "combine", tags: ["highlight", "bold", "italic"] },
    { text: ". Select some words, and try the buttons.\n\nA " },
    { text: "mark", tags: ["bold"] },
    { text: " names a place, and moves with the text. The cursor is a mark. So is the bookmark, which is " },
    { text: "right here", tags: ["italic"] },
    { text: ". Type before it, and watch its index." },
  ]);
  text.mark.set("bookmark", "italic.last -10c");
  text.mark.set("insert", "1.0");
  text.edit.reset();
  return text;
}

const list = (ranges: readonly Range[]): string => ranges.map(([from, to]) => `${from}–${to}`).join(", ") || "none";

export function TagsAndMarks(): ReactNode {
  const [text] = useState(createSample);
  useTag(text, "title", { font: { size: 24, weight: "bold" }, spacing1: 6, spacing3: 6 });
  const bold = useTag(text, "bold", { font: { weight: "bold" }, undo: true, extend: true });
  const italic = useTag(text, "italic", { font: { slant: "italic" }, undo: true, extend: true });
  const highlight = useTag(text, "highlight", { background: "light-dark(#fde68a, #5c4a12)", undo: true });
  const cursor = useMark(text, "insert");
  const bookmark = useMark(text, "bookmark");
  const tagsHere = useTextState(text, (text) => text.tag.names("insert"));

  function goToBookmark(): void {
    cursor.set("bookmark");
    text.see("insert");
    text.focus();
  }

  return (
    <div className="demo">
      {/* Pressing a button leaves the focus in the text. */}
      <div className="demo-bar" onMouseDown={(event) => event.preventDefault()}>
        <button aria-pressed={bold.active} onClick={() => bold.toggle()}>
          <Bold /> Bold
        </button>
        <button aria-pressed={italic.active} onClick={() => italic.toggle()}>
          <Italic /> Italic
        </button>
        <button aria-pressed={highlight.active} onClick={() => highlight.toggle()}>
          <Highlighter /> Highlight
        </button>
        <button data-end onClick={() => bookmark.set("insert")}>
          <Bookmark /> Set bookmark
        </button>
        <button onClick={goToBookmark}>
          <CornerDownRight /> Go to bookmark
        </button>
      </div>
      <TextView text={text} font={{ family: "system-ui, sans-serif", size: 16 }} height={10} aria-label="Draft">
        <LineNumbers />
      </TextView>
      <dl className="demo-facts">
        <dt>Cursor</dt>
        <dd>{cursor.index}</dd>
        <dt>Bookmark</dt>
        <dd>{bookmark.index}</dd>
        <dt>Tags at the cursor</dt>
        <dd>{tagsHere.join(", ") || "none"}</dd>
        <dt>Bold ranges</dt>
        <dd>{list(bold.ranges)}</dd>
      </dl>
    </div>
  );
}

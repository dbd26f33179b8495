import { Bold, Redo2, Undo2 } from "lucide-react";
import { type ReactNode, type SubmitEvent, useState } from "react";
import type { TextWidget } from "tktext";
import { LineNumbers, TextView, useBinding, useMark, useTag, useText, useTextState } from "tktext/react";

const SHIPS = ["Albatross", "Bright Star", "Cormorant", "Dauntless", "Evening Tide", "Fulmar", "Grey Heron"];
const DEEDS = ["left", "reached", "waited off", "took on water at", "sheltered in"];
const PORTS = [
  "Bergen",
  "Cádiz",
  "Dakar",
  "Halifax",
  "Kochi",
  "Lisbon",
  "Mombasa",
  "Osaka",
  "Perth",
  "Recife",
  "Tromsø",
];

function harbourLog(): string {
  const entry = (n: number): string =>
    `Entry ${n}: the ${SHIPS[n % 7]} ${DEEDS[n % 5]} ${PORTS[n % 11]} with ${((n * 37) % 900) + 12} crates.`;
  return Array.from({ length: 1_000_000 }, (_, line) => entry(line + 1)).join("\n");
}

function GoToLine({ text }: { text: TextWidget }): ReactNode {
  const [line, setLine] = useState("500000");

  function go(event: SubmitEvent): void {
    event.preventDefault();
    text.tag.remove("sel", "1.0", "end");
    text.mark.set("insert", { line: Number(line), char: 0 });
    text.see("insert");
    text.focus();
  }

  return (
    <form className="demo-bar" onSubmit={go}>
      <label>
        Line
        <input type="number" min={1} required value={line} onChange={(event) => setLine(event.target.value)} />
      </label>
      <button data-primary>Go</button>
    </form>
  );
}

function Tools({ text }: { text: TextWidget }): ReactNode {
  const bold = useTag(text, "bold", { font: { weight: "bold" }, undo: true, extend: true });
  const canUndo = useTextState(text, (text) => text.edit.canUndo());
  const canRedo = useTextState(text, (text) => text.edit.canRedo());
  useBinding(text, "<Mod-b>", () => {
    bold.toggle();
    return "break";
  });

  return (
    // Pressing a button leaves the focus in the text.
    <div className="demo-bar" data-end onMouseDown={(event) => event.preventDefault()}>
      <button aria-pressed={bold.active} onClick={() => bold.toggle()}>
        <Bold /> Bold
      </button>
      <button disabled={!canUndo} onClick={() => text.eventGenerate("<<Undo>>")}>
        <Undo2 /> Undo
      </button>
      <button disabled={!canRedo} onClick={() => text.eventGenerate("<<Redo>>")}>
        <Redo2 /> Redo
      </button>
    </div>
  );
}

function Status({ text }: { text: TextWidget }): ReactNode {
  const cursor = useMark(text, "insert");
  const lines = useTextState(text, (text) => text.lineCount);
  return (
    <p className="demo-status">
      <span>
        Line {cursor.line.toLocaleString("en")}, column {cursor.char + 1}
      </span>
      <span>
        {lines.toLocaleString("en")} {lines === 1 ? "line" : "lines"}
      </span>
    </p>
  );
}

export function MillionLines(): ReactNode {
  const text = useText(harbourLog);
  return (
    <div className="demo demo-page">
      <div className="demo-bar">
        <GoToLine text={text} />
        <Tools text={text} />
      </div>
      <TextView text={text} wrap="none" aria-label="Harbour log">
        <LineNumbers />
      </TextView>
      <Status text={text} />
    </div>
  );
}

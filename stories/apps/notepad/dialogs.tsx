import { type ReactNode, type SyntheticEvent, useState } from "react";
import type { TextWidget } from "tktext";
import { Dialog } from "../shared/dialog.js";
import { keyLabel } from "../shared/shortcuts.js";
import type { Command } from "./commands.js";

interface Props {
  text: TextWidget;
  onClose: () => void;
}

export function GoToLineDialog({ text, onClose }: Props): ReactNode {
  const [line, setLine] = useState(() => String(text.position("insert").line));
  const [lineCount] = useState(text.lineCount);
  const go = (event: SyntheticEvent): void => {
    event.preventDefault();
    text.tag.remove("sel", "1.0", "end");
    text.mark.set("insert", { line: Number(line), char: 0 });
    text.see("insert");
    onClose();
  };
  return (
    <Dialog text={text} title="Go to line" description={`From 1 to ${lineCount.toLocaleString()}.`} onClose={onClose}>
      <form className="notepad-go" onSubmit={go}>
        <input
          className="app-input"
          type="number"
          aria-label="Line"
          required
          min={1}
          max={lineCount}
          value={line}
          onChange={(event) => setLine(event.target.value)}
        />
        <button className="app-button app-primary">Go</button>
        <button className="app-button" type="button" onClick={onClose}>
          Cancel
        </button>
      </form>
    </Dialog>
  );
}

export function ShortcutsDialog({ text, commands, onClose }: Props & { commands: Command[] }): ReactNode {
  return (
    <Dialog
      text={text}
      title="Keyboard shortcuts"
      description="To leave the text, press Escape and then Tab."
      onClose={onClose}
    >
      <dl className="notepad-keys">
        {commands.map(
          ({ label, keys }) =>
            keys && (
              <div key={label}>
                <dt>{label.replace("…", "")}</dt>
                <dd>{keyLabel(keys)}</dd>
              </div>
            ),
        )}
      </dl>
      <Done onClose={onClose} />
    </Dialog>
  );
}

export function AboutDialog({ text, onClose }: Props): ReactNode {
  const description = "A plain text editor built on tktext. Your files stay on your computer.";
  return (
    <Dialog text={text} title="Notepad" description={description} onClose={onClose}>
      <Done onClose={onClose} />
    </Dialog>
  );
}

function Done({ onClose }: Pick<Props, "onClose">): ReactNode {
  return (
    <div className="app-actions">
      <button className="app-button app-primary" onClick={onClose}>
        Done
      </button>
    </div>
  );
}

import type { ReactNode } from "react";
import { TextView, useBinding, useText } from "tktext/react";

interface Props {
  /** A Tk sequence. `Mod` is Command on a Mac, and Control elsewhere. */
  sequence: "<Mod-d>" | "<Shift-Return>" | "<Double-Button-1>";
  /** Whether the binding is in force. */
  enabled: boolean;
}

export function Duplicator({ sequence, enabled }: Props): ReactNode {
  const text = useText("Put the cursor on this line.");

  function duplicateLine(): "break" {
    text.insert("insert lineend", `\n${text.get("insert linestart", "insert lineend")}`);
    return "break";
  }
  useBinding(text, sequence, duplicateLine, { enabled });

  return (
    <div className="demo">
      <TextView text={text} height={5} aria-label="Lines" />
      <p className="demo-status">{sequence} duplicates the line.</p>
    </div>
  );
}

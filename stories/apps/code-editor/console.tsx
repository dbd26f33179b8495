import { Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { TextView } from "tktext/react";
import { keyLabel } from "../shared/shortcuts.js";
import type { Python } from "./use-python.js";

const PHASES: Record<Python["phase"], string> = {
  idle: "",
  loading: "Loading Python…",
  running: "Running…",
  finished: "Finished",
  failed: "Failed",
  stopped: "Stopped",
};

export function Console({ python }: { python: Python }): ReactNode {
  const { output, phase, seconds } = python;
  return (
    <div className="code-panel">
      <div className="code-panel-head">
        <h2>Console</h2>
        <span role="status" data-phase={phase}>
          {PHASES[phase]}
          {seconds !== undefined && ` in ${seconds.toFixed(2)} s`}
        </span>
        <button className="app-tool" aria-label="Clear the console" title="Clear the console" onClick={python.clear}>
          <Eraser aria-hidden />
        </button>
      </div>
      <TextView
        text={output}
        className="app-text"
        aria-label="Console"
        placeholder={phase === "idle" ? `${keyLabel("<Mod-Return>")} runs the code, here in your browser.` : ""}
      />
    </div>
  );
}

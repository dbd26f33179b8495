import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { TextWidget } from "tktext";
import { useOutput } from "./output.js";
import type { Job, Report } from "./python-messages.js";

/** Serve the folder node_modules/pyodide here. */
const PYODIDE_URL = "./pyodide/";

interface Status {
  phase: "idle" | "loading" | "running" | "finished" | "failed" | "stopped";
  seconds?: number;
}

export interface Python extends Status {
  /** The widget that holds what the program printed. */
  output: TextWidget;
  busy: boolean;
  run: () => void;
  stop: () => void;
  clear: () => void;
}

/** Runs a widget's text in a worker, which starts on the first run. Ending the worker stops any program. */
export function usePython(code: TextWidget, fileName: string): Python {
  const { output, print } = useOutput(code, fileName);
  const [status, setStatus] = useState<Status>({ phase: "idle" });
  const worker = useRef<Worker>(undefined);
  const busy = status.phase === "loading" || status.phase === "running";

  function end(phase: Status["phase"]): void {
    worker.current?.terminate();
    worker.current = undefined;
    setStatus({ phase });
  }

  function clear(): void {
    output.load("");
    if (!busy) setStatus({ phase: "idle" });
  }

  function hear(report: Report): void {
    if (report.kind === "started") setStatus({ phase: "running" });
    else if (report.kind === "output") print(report.output);
    else if (report.kind === "ended") setStatus({ phase: report.ok ? "finished" : "failed", seconds: report.seconds });
    else {
      print([{ stream: "stderr", text: `Python could not run. ${report.message}\n` }]);
      end("failed");
    }
  }

  function run(): void {
    if (busy) return;
    output.load("");
    setStatus({ phase: worker.current ? "running" : "loading" });
    worker.current ??= new Worker(new URL("./python-worker.ts", import.meta.url), { type: "module" });
    worker.current.onmessage = ({ data }: MessageEvent<Report>) => hear(data);
    worker.current.onerror = () => hear({ kind: "crashed", message: "Its worker did not load." });
    const job: Job = { source: code.value, fileName, pyodideUrl: new URL(PYODIDE_URL, document.baseURI).href };
    worker.current.postMessage(job);
  }

  // The output belongs to one file. A worker that is at rest is kept for the next.
  const leaveFile = useEffectEvent(() => {
    clear();
    if (busy) end("idle");
  });
  useEffect(() => () => leaveFile(), [fileName]);
  useEffect(() => () => end("idle"), []);

  return { ...status, output, busy, run, clear, stop: () => end("stopped") };
}

import type * as Pyodide from "pyodide";
import type { Job, Output, Report } from "./python-messages.js";

type Run = (source: string, fileName: string) => boolean;

const RUNNER = `
import linecache, sys, traceback

def run(source, name):
    linecache.cache[name] = (len(source), None, source.splitlines(True), name)
    try:
        exec(compile(source, name, "exec"), {"__name__": "__main__"})
        return True
    except SystemExit as stop:
        if isinstance(stop.code, str):
            print(stop.code, file=sys.stderr)
        return not stop.code
    except BaseException as error:
        sys.stdout.flush()
        # The first frame is this function's own.
        traceback.print_exception(error.with_traceback(error.__traceback__.tb_next))
        return False
    finally:
        sys.stdout.flush()
        sys.stderr.flush()

run
`;

/** A loop that prints would drown the page in messages. Past this many in a period, writes wait for the next. */
const MESSAGES_PER_PERIOD = 50;
const PERIOD_MS = 50;

const report = (message: Report): void => postMessage(message);

let waiting: Output[] = [];
let period = { start: 0, messages: 0 };

function flush(): void {
  if (waiting.length > 0) report({ kind: "output", output: waiting });
  waiting = [];
}

function writerTo(stream: Output["stream"]): { write(bytes: Uint8Array): number } {
  const decoder = new TextDecoder();
  return {
    write(bytes) {
      const text = decoder.decode(bytes, { stream: true });
      const last = waiting.at(-1);
      if (last?.stream === stream) last.text += text;
      else waiting.push({ stream, text });

      const now = performance.now();
      if (now - period.start > PERIOD_MS) period = { start: now, messages: 0 };
      if (period.messages++ < MESSAGES_PER_PERIOD) flush();
      return bytes.length;
    },
  };
}

async function loadPython(indexURL: string): Promise<Run> {
  const { loadPyodide } = (await import(/* @vite-ignore */ `${indexURL}pyodide.mjs`)) as typeof Pyodide;
  // Without packageBaseUrl, Pyodide would look for further packages on a CDN.
  const pyodide = await loadPyodide({ indexURL, packageBaseUrl: indexURL, stdin: () => null });
  pyodide.setStdout(writerTo("stdout"));
  pyodide.setStderr(writerTo("stderr"));
  pyodide.runPython("import sys; sys.stdout.reconfigure(line_buffering=True)");
  return pyodide.runPython(RUNNER) as Run;
}

let python: Promise<Run> | undefined;

async function work({ source, fileName, pyodideUrl }: Job): Promise<Report> {
  try {
    const run = await (python ??= loadPython(pyodideUrl));
    report({ kind: "started" });
    const start = performance.now();
    const ok = run(source, fileName);
    return { kind: "ended", ok, seconds: (performance.now() - start) / 1000 };
  } catch (error) {
    return { kind: "crashed", message: String(error) };
  } finally {
    flush();
  }
}

addEventListener("message", ({ data }: MessageEvent<Job>) => void work(data).then(report));

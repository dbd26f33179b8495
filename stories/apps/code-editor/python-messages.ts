/** What the page sends to the worker. */
export interface Job {
  source: string;
  fileName: string;
  /** The folder that holds the files of the package `pyodide`. */
  pyodideUrl: string;
}

export interface Output {
  stream: "stdout" | "stderr";
  text: string;
}

/** What the worker sends back. After "crashed" it is of no more use. */
export type Report =
  | { kind: "started" }
  | { kind: "output"; output: Output[] }
  | { kind: "ended"; ok: boolean; seconds: number }
  | { kind: "crashed"; message: string };

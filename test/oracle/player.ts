// Replays commands recorded on Tk's text widget through the public API, and compares the answers.
// Nothing here needs Node, so it runs in a browser too.
import { Unplayable } from "./arguments.js";
import { type Api, type Host, run, type World } from "./commands.js";
import { quoteTcl } from "./tcl.js";

export type { Api, Host };

/** The words of a command, and what Tk answered. */
export type Step = readonly [words: string[], answer: string | { error: string }];

export interface Case {
  readonly id: string;
  readonly steps: readonly Step[];
}

export interface Difference {
  readonly id: string;
  /** The commands up to the one that differs, for wish. */
  readonly script: string[];
  readonly wanted: unknown;
  readonly got: unknown;
}

function play([words, answer]: Step, world: World) {
  const failed = typeof answer !== "string";
  const wanted = failed ? `an error (${answer.error})` : answer;
  try {
    const { got, read, refused } = run(words, world);
    if (failed || refused) return failed && refused ? null : { wanted, got: refused ? "a refusal" : got };
    return JSON.stringify(got) === JSON.stringify(read(answer)) ? null : { wanted: read(answer), got };
  } catch (error) {
    if (error instanceof Unplayable) return { wanted, got: "a step that cannot be replayed" };
    return failed && (error as Error).name === "TextError" ? null : { wanted, got: String(error) };
  }
}

/** Returns null where the whole case agrees with Tk, and else its first difference. */
export function replay({ id, steps }: Case, api: Api, host: Host = {}): Difference | null {
  const world: World = { api, host, widgets: new Map(), frames: new Map() };
  try {
    for (const [i, step] of steps.entries()) {
      const difference = play(step, world);
      if (!difference) continue;
      return { id, script: steps.slice(0, i + 1).map(([words]) => words.map(quoteTcl).join(" ")), ...difference };
    }
    return null;
  } finally {
    for (const text of world.widgets.values()) text.destroy();
  }
}

/** Reads a `.json.gz` file of cases. It also takes one that a server has unpacked on the way. */
export async function readCases(bytes: Uint8Array<ArrayBuffer>): Promise<Case[]> {
  const stream = new Blob([bytes]).stream();
  const packed = bytes[0] === 0x1f;
  return (await new Response(packed ? stream.pipeThrough(new DecompressionStream("gzip")) : stream).json()) as Case[];
}

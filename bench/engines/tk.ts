// The real Tk, in another process. Commands queue up, and run there together when they are timed or a result is read.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onPath } from "../../test/support/chromium.js";
import type { Engine, EngineAdapter, Place, Probe } from "../types.js";
import { lineStarts } from "../work/source.js";

/** The command that starts wish, if this machine can. */
export function findWish(): string[] | undefined {
  if (!onPath("wish")) return undefined;
  if (process.platform !== "linux" || process.env.DISPLAY) return ["wish"];
  return onPath("xvfb-run") ? ["xvfb-run", "-a", "wish"] : undefined;
}

function quote(word: string): string {
  return `"${word.replace(/[\\"{}]/g, "\\$&")}"`;
}

function indexOf({ line, char }: Place): string {
  return `${line + 1}.${char}`;
}

export class Tk implements EngineAdapter, Probe {
  readonly #wish;
  readonly #answers;
  #queue: string[] = [];

  constructor([command, ...args]: string[]) {
    const script = fileURLToPath(new URL("tk.tcl", import.meta.url));
    this.#wish = spawn(command, [...args, script], { stdio: ["pipe", "pipe", "inherit"] });
    this.#answers = createInterface(this.#wish.stdout)[Symbol.asyncIterator]();
  }

  close(): void {
    this.#wish.stdin.end();
  }

  async time(work: () => unknown): Promise<number> {
    await this.#flush();
    work();
    return (await this.#flush()).time;
  }

  /** Tk's memory is not measured. */
  memory(): Promise<number> {
    return Promise.resolve(NaN);
  }

  load(content: string, { undo } = { undo: false }): Engine<string> {
    const run = (command: string): void => void this.#queue.push(`{${command}}`);
    const read = async (command: string): Promise<string> => (run(command), (await this.#flush()).result);
    let starts: number[] | undefined;
    let marks: string[] = [];

    const value = (): Promise<string> => read(".t get 1.0 end-1c");
    async function offsets(command: string): Promise<number[]> {
      const lines = (starts ??= lineStarts(await value()));
      const indices = (await read(command)).split(" ").map((index) => index.split("."));
      return indices.map(([line, char]) => lines[Number(line) - 1] + Number(char));
    }

    run("text .t -wrap none -autoseparators 0");
    run(`.t insert 1.0 ${quote(content)}`);
    run(`.t configure -undo ${undo}`);
    return {
      range: (from, to) => `${indexOf(from)} ${indexOf(to)}`,
      edit({ from, to, insert }) {
        starts = undefined;
        if (from.offset < to.offset) run(`.t delete ${indexOf(from)} ${indexOf(to)}`);
        if (insert) run(`.t insert ${indexOf(from)} ${quote(insert)}`);
      },
      addRanges: (tag, ranges) => run(`.t tag add tag${tag} ${ranges.join(" ")}`),
      addRange: (tag, range) => run(`.t tag add tag${tag} ${range}`),
      addMarks(places) {
        marks = places.map((_, n) => `mark${n}`);
        places.forEach((place, n) => run(`.t mark set ${marks[n]} ${indexOf(place)}`));
      },
      findAll(pattern) {
        if (typeof pattern === "string") run(`findAll -exact ${quote(pattern)}`);
        else run(`findAll -regexp ${quote(pattern.source.replaceAll("\\b", "\\y"))}`);
      },
      replaceAll: (literal, replacement) => run(`replaceAll ${quote(literal)} ${quote(replacement)}`),
      undo: () => run(".t edit undo"),

      value,
      ranges: (tag) => offsets(`.t tag ranges tag${tag}`),
      marks: () => offsets(`indices ${marks.join(" ")}`),
      matches: () => offsets("set ::found"),
    };
  }

  async #flush(): Promise<{ time: number; result: string }> {
    this.#wish.stdin.write(`${Buffer.from(this.#queue.splice(0).join(" ")).toString("base64")}\n`);
    const answer = await this.#answers.next();
    if (answer.done) throw new Error("wish ended early.");
    const [microseconds, result] = answer.value.split(" ");
    return { time: Number(microseconds) / 1000, result: Buffer.from(result, "base64").toString() };
  }
}

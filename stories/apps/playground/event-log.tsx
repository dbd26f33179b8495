import type { ReactNode } from "react";
import type { Run, TextWidget } from "tktext";
import { TextView, useTag, useText, useTextEvent } from "tktext/react";

const KEPT_LINES = 500;
const LONGEST = 40;

export type LogCall = (method: string, ...args: string[]) => void;

const quote = (value: string): string => JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value);

/** A second widget, which gets a line for each event of the first and for each call that the lessons make. */
export function useEventLog(text: TextWidget): { log: TextWidget; logCall: LogCall } {
  const log = useText("", { state: "readonly", undo: false, follow: true });
  useTag(log, "call", { foreground: "var(--accent)" });
  useTag(log, "event", { foreground: "var(--muted)" });

  const write = (...runs: Run[]): void => {
    log.insert("end", log.compare("end -1c", "==", "1.0") ? runs : [{ text: "\n", tags: [] }, ...runs]);
    if (log.lineCount > KEPT_LINES) log.delete("1.0", "2.0");
  };
  const event = (name: string, detail: string): void =>
    write({ text: name.padEnd(10), tags: ["event"] }, { text: detail, tags: [] });

  useTextEvent(text, "change", ({ changes, origin }) => {
    for (const { from, to, insert } of changes) event("change", `${from}–${to} → ${quote(insert)} (${origin})`);
  });
  useTextEvent(text, "tag", ({ names }) => event("tag", names.join(", ")));
  useTextEvent(text, "mark", ({ names }) => {
    for (const name of names) if (name !== "current") event("mark", name);
  });
  useTextEvent(text, "selection", () => event("selection", text.tag.nextRange("sel", "1.0")?.join("–") ?? "none"));
  useTextEvent(text, "modified", (flag) => event("modified", String(flag)));

  return {
    log,
    logCall: (method, ...args) => write({ text: `text.${method}(${args.map(quote).join(", ")})`, tags: ["call"] }),
  };
}

export function EventLog({ log }: { log: TextWidget }): ReactNode {
  return (
    <section className="play-pane">
      <h2>
        events <span>And the calls that cause them</span>
      </h2>
      <TextView
        text={log}
        className="app-text"
        wrap="word"
        padX={14}
        placeholder="Type, select or add a tag."
        aria-label="Events"
      />
    </section>
  );
}

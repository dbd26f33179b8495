import fc from "fast-check";
import { type Change, TextError, type TextEvents, type TextWidget } from "tktext";
import { expect, vi } from "vitest";

/** A share of something, such as of the way through a text. The ends come up often. */
export const share = fc.oneof(
  { arbitrary: fc.integer({ min: 0, max: 1e6 }).map((n) => ((n * 7919) % 1e6) / 1e6), weight: 8 },
  fc.constantFrom(0, 1),
);

export const applyChanges = (text: string, changes: readonly Change[]) =>
  changes.reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);

/** Collects what a widget's listeners hear, as [event, detail]. */
export function listen(text: TextWidget, ...events: (keyof TextEvents)[]) {
  const heard: [keyof TextEvents, unknown][] = [];
  for (const event of events) text.on(event, (detail) => heard.push([event, detail]));
  return heard;
}

/** All that the public API tells of a widget. */
export const stateOf = (text: TextWidget) => ({
  value: text.value,
  dump: text.dump("1.0", "end"),
  gravities: text.mark
    .names()
    .map((name) => `${name} ${text.mark.gravity(name)}`)
    .sort(),
  tags: text.tag.names().map((name) => [name, tagOptions(text, name)]),
  history: [text.edit.canUndo(), text.edit.canRedo(), text.edit.modified()],
  options: (["wrap", "state", "startLine", "endLine", "undo", "selectBackground"] as const).map((name) =>
    text.cget(name),
  ),
});

const tagOptions = (text: TextWidget, name: string) =>
  (["foreground", "background", "elide", "local"] as const).map((option) => text.tag.cget(name, option));

export function refusalOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(TextError);
    return error as TextError;
  }
  throw new Error("the call was not refused");
}

/** Runs something, and returns the errors that it reported instead of throwing. */
export function reportedBy(run: () => void) {
  const errors: unknown[] = [];
  vi.stubGlobal("reportError", (error: unknown) => errors.push(error));
  try {
    run();
  } finally {
    vi.unstubAllGlobals();
  }
  return errors;
}

import type { Range } from "../../api/places.js";
import { asUser, insertionRanges, replaceRanges, unlocked } from "../../bindings/commands/edits.js";
import { withLineFeeds } from "../../store/strings.js";
import type { Surface } from "../surface.js";
import { commonStart, targetOf } from "./difference.js";
import type { Mutations } from "./mutations.js";
import type { NativeSelection } from "./selection.js";
import type { Wiring } from "./wiring.js";

/** Each update of a composition joins the undo step of the one before. */
const STEP = { kind: "compose", char: "" };

/** Whether a range is drawn whole, with nothing hidden, in one node. */
function isInOneNode(surface: Surface, from: number, to: number): boolean {
  const [[startNode, start], [endNode, end]] = [surface.domPoint(from), surface.domPoint(to)];
  return startNode === endNode && end - start === to - from;
}

/** Lets an IME have one line of the DOM, and puts each of its updates into the model. */
export class Composition {
  active = false;
  readonly #wiring: Wiring;
  readonly #selection: NativeSelection;
  readonly #mutations: Mutations;
  readonly #showNative: (composing: boolean) => void;
  /** Where the composed text is in the model. Android also composes words that it never changes: those have none. */
  #range: Range<number> | undefined;
  /** The composed text as the DOM has it. */
  #shown = "";
  #updating = false;

  constructor(
    wiring: Wiring,
    selection: NativeSelection,
    mutations: Mutations,
    showNative: (composing: boolean) => void,
  ) {
    this.#wiring = wiring;
    this.#selection = selection;
    this.#mutations = mutations;
    this.#showNative = showNative;
    wiring.on("compositionstart", () => this.#start());
    wiring.on("compositionend", ({ data }) => {
      if (this.#range) this.update(data ?? this.#shown);
      this.finish();
    });
    // Chromium drops a composition without a word when the selection leaves it.
    for (const type of ["mousedown", "contextmenu", "blur"] as const) wiring.on(type, () => this.finish());
    wiring.keep(
      wiring.editor.inner.observe({
        edited: (from, to, length) => this.#follow(from, to, length),
        loaded: () => this.#abandon(),
      }),
    );
  }

  /** Learns what the IME is about to replace, where that is not what it composed last. */
  aim(event: InputEvent): void {
    if (!this.active) return;
    const target = targetOf(this.#wiring.surface, event);
    if (target && (!this.#range || (target.text && target.text !== this.#shown))) this.#range = target.range;
    this.#range ??= insertionRanges(this.#wiring.editor)[0];
    this.#selection.held = true;
  }

  update(data: string): void {
    const { editor } = this.#wiring;
    if (!this.active) return;
    const [start, end] = (this.#range ??= insertionRanges(editor)[0]);
    const content = withLineFeeds(data);
    const before = editor.inner.store.slice(start, end);
    this.#selection.held = true;
    this.#shown = data;
    // What stays the same keeps its tags and marks.
    const kept = commonStart(before, content);
    const changed: Range<number> = [start + kept, end];
    if (!editor.editable || !unlocked(editor, changed).length) return;
    const edit = (): void => {
      this.#updating = true;
      const added = content.slice(kept);
      const at = replaceRanges(editor, [changed], added) ?? changed[0];
      this.#range = [at === changed[0] ? start : at, at + added.length];
      this.#updating = false;
      if (added) editor.raise("Typed", at);
    };
    if (before !== content) asUser(editor, edit, STEP);
    // Selected text that the IME wrote again unchanged has been typed over all the same.
    if (this.#wiring.live && this.#range && editor.selection()) editor.select(this.#range[1], this.#range[1]);
  }

  /** Takes the line back from the IME. */
  finish(): void {
    if (!this.active) return;
    const { surface, editor, live } = this.#wiring;
    this.#mutations.pending();
    this.active = this.#selection.held = false;
    this.#range = this.#mutations.spared = editor.run = undefined;
    if (!live) return;
    this.#selection.invalidate();
    surface.release();
    this.#mutations.repair();
    this.#showNative(false);
    this.#selection.write();
  }

  #start(): void {
    const { surface, editor } = this.#wiring;
    this.finish();
    this.#mutations.repair();
    this.#selection.read();
    editor.run = undefined;
    this.#showNative(true);
    editor.reveal();
    surface.flush();
    const ranges = insertionRanges(editor);
    const [from, to] = ranges[0];
    // The IME may replace plain text within a line. Any other selection is ours to delete.
    if (ranges[1] || !isInOneNode(surface, from, to)) asUser(editor, () => replaceRanges(editor, ranges, ""), STEP);
    if (!this.#wiring.live) return;
    // Keymap "tk" spares a selection that the cursor is away from, and the IME would not.
    if (from === to) editor.select(from, to);
    this.#selection.write();

    let [line] = surface.domPoint(editor.cursor);
    while (line.parentNode && line.parentNode !== surface.textbox) line = line.parentNode;
    surface.hold(editor.cursor);
    this.#mutations.spared = line;
    this.#shown = "";
    this.active = true;
  }

  /** Follows an edit that is not the IME's. One that cuts into the composed text ends the composition. */
  #follow(from: number, to: number, length: number): void {
    if (!this.active || this.#updating) return;
    if (!this.#range) return this.#abandon();
    const [start, end] = this.#range;
    const growth = length - (to - from);
    if (to <= start) this.#range = [start + growth, end + growth];
    else if (from >= end) return;
    else if (from >= start && to <= end && end + growth > start) this.#range = [start, end + growth];
    else this.#abandon();
  }

  /** An observer may not draw, so the end comes straight after the edit. */
  #abandon(): void {
    if (!this.active) return;
    this.#range = undefined;
    void Promise.resolve().then(() => this.#range ?? this.finish());
  }
}

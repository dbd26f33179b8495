import type { Range } from "../../api/places.js";
import { asUser, typeOver, typeText } from "../../bindings/commands/edits.js";
import { parseSequence } from "../../bindings/sequence.js";
import { withLineFeeds } from "../../store/strings.js";
import { clipboardOf } from "./clipboard.js";
import type { Composition } from "./composition.js";
import { commonStart, targetOf } from "./difference.js";
import type { Mutations } from "./mutations.js";
import type { NativeSelection } from "./selection.js";
import type { Wiring } from "./wiring.js";

/** Edits that come with no usable key event, as from a phone's keyboard or a menu, run these bindings. */
const SEQUENCES: Readonly<Record<string, string | undefined>> = {
  insertParagraph: "<Return>",
  insertLineBreak: "<Return>",
  insertFromPaste: "<<Paste>>",
  insertFromPasteAsQuotation: "<<Paste>>",
  insertTranspose: "<<Transpose>>",
  deleteContentBackward: "<BackSpace>",
  deleteContentForward: "<Delete>",
  deleteWordBackward: "<<DeletePrevWord>>",
  deleteWordForward: "<<DeleteNextWord>>",
  deleteSoftLineBackward: "<<DeleteToLineStart>>",
  deleteHardLineBackward: "<<DeleteToLineStart>>",
  deleteSoftLineForward: "<<DeleteToLineEnd>>",
  deleteHardLineForward: "<<DeleteToParaEnd>>",
  deleteContent: "<<Clear>>",
  deleteByCut: "<<Clear>>",
  historyUndo: "<<Undo>>",
  historyRedo: "<<Redo>>",
};

/** Cancels the browser's edits and makes them in the model. What cannot be cancelled is drawn again. */
export function handleTyping(
  wiring: Wiring,
  selection: NativeSelection,
  mutations: Mutations,
  composition: Composition,
): void {
  const { surface, editor, page } = wiring;
  /** The edit that the model has already, in case the browser goes on to make it in the DOM too. */
  let applied: InputEvent | undefined;

  function replace(range: Range<number>, content: string): void {
    asUser(editor, () => typeOver(editor, [range], withLineFeeds(content)));
  }

  function apply(native: InputEvent, target?: Range<number>): void {
    const { inputType, dataTransfer } = native;
    const sequence = SEQUENCES[inputType];
    if (sequence)
      return wiring.perform({ ...parseSequence(sequence)[0], native, clipboard: clipboardOf(dataTransfer) });
    // Chromium reports each newline of an execCommand as text with no data.
    const content = native.data ?? dataTransfer?.getData("text/plain") ?? (native.isTrusted ? "\n" : "");
    if (!content || !/^insert(Text|ReplacementText|FromYank)$/.test(inputType)) return;
    // A correction names the word that it replaces. Plain typing names the selection, but only as far as it is drawn.
    const corrects = target && (inputType === "insertReplacementText" || !editor.selection());
    if (corrects) replace(target, content);
    else typeText(editor, withLineFeeds(content));
  }

  /** Reads an edit back from the DOM, if it changed just one text node. */
  function readBack(): boolean {
    const records = mutations.pending();
    const { target, oldValue } = records[0] ?? {};
    const isOneNode = records.every((record) => record.target === target && record.oldValue !== null);
    const start = target && isOneNode ? surface.offsetAt(target, 0) : null;
    if (start === null || !oldValue || editor.inner.store.slice(start, start + oldValue.length) !== oldValue)
      return false;
    const now = target.nodeValue ?? "";
    // Among repeated letters, the edit is the one that ends at the caret.
    const { focusNode, focusOffset = 0 } = page.getSelection() ?? {};
    const tail = focusNode === target && oldValue.endsWith(now.slice(focusOffset)) ? now.length - focusOffset : 0;
    const head = commonStart(oldValue, now, Math.min(oldValue.length, now.length) - tail);
    if (now !== oldValue) replace([start + head, start + oldValue.length - tail], now.slice(head, now.length - tail));
    return true;
  }

  wiring.on("beforeinput", (event) => {
    if (event.inputType.includes("Composition")) return composition.aim(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    // Safari can leave out compositionend after a dead key, and Android deletes in the middle of a composition.
    const target = composition.active || mutations.pending().length ? undefined : targetOf(surface, event);
    composition.finish();
    selection.read();
    apply(event, target?.range);
    if (!applied) setTimeout(() => (applied = undefined));
    applied = event;
  });

  wiring.listen<InputEvent>(surface.textbox, "input", (event) => {
    const { inputType = "" } = event;
    if (!wiring.live || surface.inWindow(event.target as Node)) return;
    if (inputType.includes("Composition")) composition.update(event.data ?? "");
    // Chromium's execCommand, which extensions type with, sends no beforeinput.
    else if (applied?.inputType !== inputType && !readBack()) apply(event);
    applied = undefined;
    if (wiring.live) mutations.repair();
  });
}

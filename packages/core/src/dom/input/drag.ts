import { insertClip, isEmpty, selectedClip } from "../../bindings/commands/clipboard.js";
import type { Clip } from "../../bindings/commands/editor.js";
import { asUser, deleteRanges, replaceRanges, unlocked } from "../../bindings/commands/edits.js";
import { currentSystem } from "../../bindings/system.js";
import { readClip, TAGS_FORMAT, writeClip } from "./clipboard.js";
import type { Wiring } from "./wiring.js";

/** What is being dragged from any view in this page. The browser carries only its text and tags. */
let inFlight: Clip | undefined;

/** Drags the selection away, and takes dropped text. Dropped files are the app's. */
export function handleDragging(wiring: Wiring): void {
  const { surface, editor } = wiring;
  /** The text that is being dragged from here. */
  let dragged: string | undefined;
  wiring.keep(() => {
    if (dragged !== undefined) inFlight = undefined;
  });

  /** The data of a drag that could be dropped here, and the place where it would land. */
  function offer(event: DragEvent): [data: DataTransfer, at: number] | undefined {
    const data = event.dataTransfer;
    if (!data || !editor.editable || data.types.includes("Files")) return undefined;
    if (!data.types.includes("text/plain") && !inFlight) return undefined;
    // Images alone have nothing for another text, and a move there would lose them.
    if (inFlight && isEmpty(editor, inFlight)) return undefined;
    const { gap } = surface.hit(event.clientX, event.clientY);
    return unlocked(editor, [gap, gap]).length ? [data, gap] : undefined;
  }

  function moves(event: DragEvent, data: DataTransfer): boolean {
    const copyKey = currentSystem() === "mac" ? event.altKey : event.ctrlKey;
    return !copyKey && data.types.includes(TAGS_FORMAT) && data.effectAllowed !== "copy";
  }

  wiring.on("dragstart", (event) => {
    const clip = selectedClip(editor);
    if (!event.dataTransfer || isEmpty(editor, clip)) return event.preventDefault();
    writeClip(event.dataTransfer, clip);
    event.dataTransfer.effectAllowed = editor.editable ? "copyMove" : "copy";
    dragged = clip.text;
    inFlight = clip;
    // The end of a drag goes to the node that started it, even once that is no longer drawn.
    const stop = wiring.listen<DragEvent>(event.target as Node, "dragend", ({ dataTransfer }) => {
      stop();
      const movedAway = dataTransfer?.dropEffect === "move" && dragged === selectedClip(editor).text;
      dragged = inFlight = undefined;
      if (movedAway) deleteRanges(editor, editor.selectedRanges());
    });
  });

  for (const type of ["dragenter", "dragover"] as const) {
    wiring.on(type, (event) => {
      const [data, at = null] = offer(event) ?? [];
      surface.showDropCursor(at);
      if (!event.dataTransfer || event.dataTransfer.types.includes("Files")) return;
      // Left to itself, the browser would report a move into a text that refuses it.
      event.preventDefault();
      event.dataTransfer.dropEffect = !data ? "none" : moves(event, data) ? "move" : "copy";
    });
  }
  wiring.on("dragleave", () => surface.showDropCursor(null));

  wiring.on("drop", (event) => {
    surface.showDropCursor(null);
    const own = dragged;
    dragged = undefined;
    wiring.byDefault(event, () => {
      const [data, gap = 0] = offer(event) ?? [];
      if (!data) return;
      event.preventDefault();
      const clip = readClip(data, inFlight);
      const source =
        own !== undefined && own === selectedClip(editor).text && moves(event, data) ? editor.selectedRanges() : [];
      if (isEmpty(editor, clip) || source.some(([from, to]) => from <= gap && gap <= to)) return;
      asUser(editor, () => {
        const before = source.flatMap((range) => (range[0] < gap ? unlocked(editor, range) : []));
        const at = before.reduce((offset, [from, to]) => offset - (to - from), gap);
        replaceRanges(editor, source, "");
        editor.text.mark.set("insert", editor.index(at));
        editor.select(...(insertClip(editor, [[at, at]], clip) ?? [at, at]));
      });
      if (wiring.live) surface.text.focus();
    });
  });
}

import type { Range } from "../../api/places.js";
import { withLineFeeds } from "../../store/strings.js";
import { currentSystem } from "../system.js";
import type { Clip, ClipboardPort, Editor, PlacedImage, UserEvent } from "./editor.js";
import { asUser, deleteRanges, insertionRanges, replaceRanges } from "./edits.js";

let lastCopied: Clip = { text: "", tags: [] };

/** Serves widgets that have no view. */
const ownClipboard: ClipboardPort = {
  write: (_, done) => done(),
  read: (use) => use(lastCopied),
};

/** Text from a clipboard gets back its tags and images, if it was copied in this page. */
export function recognise(text: string, known: Clip = lastCopied): Clip {
  return withLineFeeds(text) === withLineFeeds(known.text) ? known : { text, tags: [] };
}

function imagesFor({ inner }: Editor, { images }: Clip): readonly PlacedImage[] {
  return images?.source.deref() === inner.store ? images.list : [];
}

/** Whether a clip has nothing for this widget. */
export function isEmpty(editor: Editor, clip: Clip): boolean {
  return !clip.text && !imagesFor(editor, clip).length;
}

function undoTags({ text }: Editor): string[] {
  return text.tag.names().filter((name) => text.tag.cget(name, "undo"));
}

/** The selected text, without windows and with a newline between ranges. */
export function selectedClip(editor: Editor): Clip {
  const { inner } = editor;
  const names = undoTags(editor);
  const tags: [string, number, number][] = [];
  const list: PlacedImage[] = [];
  let text = "";
  for (const [start, end] of editor.selectedRanges()) {
    if (text) text += "\n";
    let from = start;
    for (const to of [...inner.embedOffsets(start, end), end]) {
      const shift = text.length - from;
      for (const name of from < to ? names : []) {
        for (const [a, b] of inner.tagRanges(name, from, to)) tags.push([name, a + shift, b + shift]);
      }
      text += inner.store.slice(from, to);
      const embed = to < end ? inner.embedAt(to) : undefined;
      if (embed?.kind === "image") list.push([text.length, { ...embed.options, name: embed.name }]);
      from = to + 1;
    }
  }
  return { text, tags, images: { source: new WeakRef(inner.store), list } };
}

/** Puts a clip in place of some ranges, inside a user's edit. Returns where it lies. */
export function insertClip(editor: Editor, ranges: readonly Range<number>[], clip: Clip): Range<number> | undefined {
  const { tag } = editor.text;
  const content = withLineFeeds(clip.text);
  const at = replaceRanges(editor, ranges, content);
  if (at === undefined) return undefined;
  if (clip.tags.length && content.length === clip.text.length) {
    const accepted = new Set(undoTags(editor));
    const known = new Set(tag.names());
    for (const name of accepted) tag.remove(name, editor.index(at), editor.index(at + content.length));
    for (const [name, from, to] of clip.tags) {
      // A tag that this widget keeps for itself, such as a prompt's, cannot come in by the clipboard.
      if (!known.has(name) && !accepted.has(name)) tag.configure(name, { undo: true });
      if (!known.has(name)) accepted.add(name);
      if (accepted.has(name)) tag.add(name, editor.index(at + from), editor.index(at + to));
    }
  }
  const images = imagesFor(editor, clip);
  for (const [offset, options] of images.toReversed()) {
    editor.text.image.create(editor.index(at + Math.min(offset, content.length)), options);
  }
  editor.raise("Pasted", at);
  return [at, at + content.length + images.length];
}

function clipboardFor(editor: Editor, event: UserEvent): ClipboardPort {
  return event.clipboard ?? editor.clipboard ?? ownClipboard;
}

/** Cutting deletes only once the clipboard has the text, and only if that is still what is selected. */
export function copy(editor: Editor, event: UserEvent, cut?: boolean): void {
  if (!editor.selection()) return;
  const clip = selectedClip(editor);
  clipboardFor(editor, event).write(clip, () => {
    lastCopied = clip;
    if (cut && editor.editable && selectedClip(editor).text === clip.text)
      deleteRanges(editor, editor.selectedRanges());
  });
}

export function paste(editor: Editor, event: UserEvent): void {
  if (!editor.editable) return;
  clipboardFor(editor, event).read((clip) => {
    if (isEmpty(editor, clip) || !editor.editable) return;
    // Tk on X11 pastes beside the selection, and everywhere else over it.
    const beside = editor.tk && currentSystem() === "linux";
    asUser(editor, () => insertClip(editor, beside ? [[editor.cursor, editor.cursor]] : insertionRanges(editor), clip));
  });
}

/** Copies the selection to a place, or in place of what typing would replace. */
export function insertSelection(editor: Editor, at?: number): void {
  const clip = selectedClip(editor);
  if (isEmpty(editor, clip)) return;
  asUser(editor, () => {
    if (at !== undefined) editor.text.mark.set("insert", editor.index(at));
    insertClip(editor, at === undefined ? insertionRanges(editor) : [[at, at]], clip);
  });
}

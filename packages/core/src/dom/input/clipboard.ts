import { TextError } from "../../api/errors.js";
import { recognise } from "../../bindings/commands/clipboard.js";
import type { Clip, ClipboardPort } from "../../bindings/commands/editor.js";
import { virtual } from "../../bindings/sequence.js";
import { withLineFeeds } from "../../store/strings.js";
import type { NativeSelection } from "./selection.js";
import type { Wiring } from "./wiring.js";

/** The format in which tags travel beside the plain text. */
export const TAGS_FORMAT = "application/x-tktext+json";

export function writeClip(data: DataTransfer, clip: Clip): void {
  data.clearData();
  data.setData("text/plain", clip.text);
  // Reading turns CRLF into LF, which would move the tags.
  data.setData(TAGS_FORMAT, JSON.stringify(clip.text.includes("\r\n") ? [] : clip.tags));
}

/**
 * Any program can write the tags, so those that do not fit the text are dropped. `known` is the clip that this page
 * last put there, which by default is the last one copied.
 */
export function readClip(data: DataTransfer, known?: Clip): Clip {
  // Windows gives LF back as CRLF, and the tags count in LF.
  const text = withLineFeeds(data.getData("text/plain") || data.getData("text/uri-list"));
  const json = data.getData(TAGS_FORMAT);
  // A screenshot has no text either, and must not pass for an image that was copied here.
  if (!text && data.files?.length) return { text, tags: [] };
  const own = recognise(text, known);
  if (!json || json === JSON.stringify(own.tags)) return own;
  try {
    const fits = ([name, from, to]: Clip["tags"][number]): boolean =>
      typeof name === "string" &&
      !!name &&
      [from, to].every(Number.isInteger) &&
      from >= 0 &&
      to <= text.length &&
      from < to;
    return { text, tags: (JSON.parse(json) as Clip["tags"]).filter(fits) };
  } catch {
    return { text, tags: [] };
  }
}

/** The clipboard that comes with an event. */
export function clipboardOf(data: DataTransfer | null | undefined): ClipboardPort {
  return {
    write(clip, done) {
      if (!data) return;
      writeClip(data, clip);
      done();
    },
    read: (use) => data && use(readClip(data)),
  };
}

export function handleClipboard(wiring: Wiring, selection: NativeSelection): void {
  const { surface, editor, page } = wiring;

  for (const name of ["Cut", "Copy", "Paste"]) {
    wiring.on(name.toLowerCase() as "cut" | "copy" | "paste", (event) => {
      selection.read();
      wiring.route(event, { ...virtual(name), clipboard: clipboardOf(event.clipboardData) });
    });
  }
  // Safari offers no Copy while its own selection is empty, as it is when ours is scrolled out of what is drawn.
  for (const type of ["beforecut", "beforecopy"]) {
    wiring.listen(surface.textbox, type, (event) => editor.selection() && event.preventDefault());
  }

  /** Outside a clipboard event, the browser may ask the user or refuse. */
  async function ask<T>(
    action: string,
    request: (clipboard: Clipboard) => Promise<T>,
    use: (answer: T) => void,
  ): Promise<void> {
    let answer: T;
    try {
      answer = await request((page.defaultView as Window).navigator.clipboard);
    } catch (cause) {
      const message = `The browser did not allow ${action}. Use the keyboard shortcut instead.`;
      if (!wiring.live) return;
      surface.announce(message);
      const refusal = new TextError(message, { code: "clipboard-refused", cause });
      return editor.raise("ClipboardRefused", editor.cursor, refusal);
    }
    use(answer);
  }

  editor.clipboard = {
    write: (clip, done) => void ask("copying", (clipboard) => clipboard.writeText(clip.text), done),
    read: (use) =>
      void ask(
        "pasting",
        (clipboard) => clipboard.readText(),
        (text) => use(recognise(text)),
      ),
  };
  wiring.keep(() => (editor.clipboard = undefined));
}

import type { Hit } from "../surface.js";
import type { Wiring } from "./wiring.js";

/** Keeps the `current` mark under the pointer, and tells each tag when it comes and goes there. */
export class Hover {
  /** The tags of the character under the pointer. */
  tags: readonly string[] = [];
  /** As in Tk, nothing changes while a button is down, so a tag that heard the press hears the release. */
  frozen = false;
  readonly #wiring: Wiring;
  #pointer: MouseEvent | undefined;

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    const { surface } = wiring;
    const pickSoon = wiring.eachFrame(() => this.pick(this.#pointer));
    const changed = (): void => this.#pointer && pickSoon();
    wiring.keep(surface.onDraw({ before: changed, after: changed }));
    wiring.keep(surface.text.on("tag", changed));
    wiring.listen(surface.scroller, "scroll", changed);
  }

  /** Takes the pointer to be where an event says, or off the text. */
  pick(native: MouseEvent | undefined): Hit | undefined {
    const { surface, editor, bindings } = this.#wiring;
    const point = native && surface.hit(native.clientX, native.clientY);
    this.#pointer = native;
    if (this.frozen) return point;

    const before = this.tags;
    const now = (this.tags = point?.onText ? editor.tagsAt(point.char) : []);
    const tell = (type: string, tags: readonly string[], except: readonly string[]): void => {
      const event = { type, detail: "", modifiers: 0, count: 1, native, point };
      tags.some(
        (tag) =>
          !except.includes(tag) && (!this.#wiring.live || bindings.notify(event, editor.inner.resolve("current"), tag)),
      );
    };
    tell("Leave", before, now);
    if (point && this.#wiring.live && editor.inner.resolve("current") !== point.char) {
      surface.text.mark.set("current", editor.index(editor.clamp(point.char)));
    }
    tell("Enter", now, before);
    return point;
  }
}

import type { TextEvents } from "../api/events.js";
import type { Unsubscribe } from "../api/places.js";
import type { BindEvent, Handler, TextWidget } from "../api/widget.js";
import { commandFor } from "./commands/commands.js";
import { Editor, type UserEvent } from "./commands/editor.js";
import { typeText } from "./commands/edits.js";
import { HandlerTable } from "./handler-table.js";
import { meaningOf } from "./keymaps.js";
import { isCharacter } from "./keysyms.js";
import { interrupts, type Happening } from "./matching.js";
import { ALT, CONTROL, LONGEST_SEQUENCE, META, parseSequence, SHIFT, virtual } from "./sequence.js";
import { reachesTags, type TagBindings } from "./tag-bindings.js";

export { TagBindings } from "./tag-bindings.js";

/** The widget's own events, by the names that Tk binds them under. */
const NOTICES = new Map<string, keyof TextEvents>([
  ["Modified", "modified"],
  ["Selection", "selection"],
  ["UndoStack", "undoStack"],
  ["WidgetViewSync", "viewSync"],
]);
const EVENTS_REMEMBERED = LONGEST_SEQUENCE * 8;

const registry = new WeakMap<TextWidget, Bindings>();

/** Takes one peer's events through its tags, its own handlers and the class bindings. */
export class Bindings {
  readonly #text: TextWidget;
  readonly #tagBindings: TagBindings;
  readonly #own = new HandlerTable();
  readonly #forwarded = new Set<string>();
  /** Newest first. */
  #recent: Happening[] = [];
  #editor: Editor | undefined;

  constructor(text: TextWidget, tagBindings: TagBindings) {
    this.#text = text;
    this.#tagBindings = tagBindings;
  }

  /** Made on first use, so that a widget which takes no input pays nothing on its edits. */
  get editor(): Editor {
    return (this.#editor ??= new Editor(this.#text, (name, at, native) =>
      this.notify({ ...virtual(name), native }, at),
    ));
  }

  /** Whether the program has bound anything, to the widget or to a tag. */
  get hasHandlers(): boolean {
    return this.#own.size + this.#tagBindings.size > 0;
  }

  bind(sequence: string, handler: Handler): Unsubscribe {
    const strokes = parseSequence(sequence);
    const unbind = this.#own.add(strokes, handler);
    const [first] = strokes;
    const source = first.type === "Destroy" ? "destroy" : NOTICES.get(first.detail);
    if (source && !this.#forwarded.has(source)) {
      this.#forwarded.add(source);
      const { editor } = this;
      this.#text.on(source, (native) => this.notify({ ...first, native }, editor.cursor));
    }
    return unbind;
  }

  generate(sequence: string): void {
    for (const stroke of parseSequence(sequence)) {
      const isKey = stroke.type.startsWith("Key");
      const event = { ...stroke, modifiers: stroke.modifiers | (isKey && /^[A-Z]$/.test(stroke.detail) ? SHIFT : 0) };
      const classBinding = this.dispatch(event);
      if (typeof classBinding === "function") classBinding();
      else if (!classBinding && event.type === "Key" && !(event.modifiers & (CONTROL | ALT | META))) {
        if (isCharacter(event.detail)) typeText(this.editor, event.detail);
      }
    }
  }

  /**
   * Runs the handlers of the tags and then of the widget. Returns "break" if one said so, or else the
   * class binding, for the caller to run. With `physical`, the keymap gives the event no meaning.
   */
  dispatch(event: UserEvent, physical: boolean = false): "break" | (() => void) | undefined {
    const { editor } = this;
    const { inner } = editor;
    if (inner.destroyed) return "break";
    this.#remember(event);
    if (event.type === "Button") editor.gesture = undefined;

    const meaning = physical ? undefined : meaningOf({ ...event, detail: event.classKey ?? event.detail }, editor.tk);
    const at = /Button|Motion|Enter|Leave|Wheel/.test(event.type) ? inner.resolve("current") : inner.cursor;
    const tags = event.tags ?? (this.#tagBindings.size && reachesTags(event) ? editor.tagsAt(at) : []);
    const recent = this.#recent;
    const describe = this.#describer(event, at);
    for (const table of [...tags.map((tag) => this.#tagBindings.tableOf(tag)), this.#own]) {
      if (table?.run(recent, meaning, describe) || inner.destroyed) return "break";
    }
    const command = commandFor(event.type === "Virtual" ? event.detail : meaning?.name);
    return command && (() => inner.destroyed || command(editor, event));
  }

  /** Runs only the handlers of one tag, or only those of the widget. */
  notify(event: UserEvent, at: number, tag?: string): boolean {
    const table = tag === undefined ? this.#own : this.#tagBindings.tableOf(tag);
    return !!table?.run([event], undefined, this.#describer(event, at));
  }

  destroy(): void {
    // A <Destroy> handler has yet to run if the widget was destroyed inside a batch or a listener.
    if (!this.#forwarded.has("destroy")) this.#own.clear();
    this.#editor?.release();
  }

  #remember({ type, detail, modifiers, count, alias }: Happening): void {
    const recent = this.#recent;
    const event = { type, detail, modifiers, count, alias };
    // A stream of motion or of a held modifier must not push the start of a sequence out, so only as much of it is
    // kept as a sequence can ask for.
    if (!interrupts(event)) {
      let stream = 0;
      while (recent[stream]?.type === type && recent[stream].detail === detail) stream++;
      if (stream >= LONGEST_SEQUENCE) recent.splice(LONGEST_SEQUENCE - 1, 1);
    }
    this.#recent = [event, ...recent.slice(0, EVENTS_REMEMBERED)];
  }

  /** The index is written out only if a handler needs it, and once, before any handler can edit. */
  #describer({ point, native }: UserEvent, at: number): () => BindEvent {
    let described: BindEvent | undefined;
    return () =>
      (described ??= {
        widget: this.#text,
        index: this.editor.inner.format(point?.char ?? at),
        ...(point && { x: point.x, y: point.y }),
        ...(native !== undefined && { native }),
      });
  }
}

export function createBindings(text: TextWidget, tagBindings: TagBindings): Bindings {
  const bindings = new Bindings(text, tagBindings);
  registry.set(text, bindings);
  return bindings;
}

export function bindingsOf(text: TextWidget): Bindings {
  return registry.get(text) as Bindings;
}

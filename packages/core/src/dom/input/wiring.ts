import type { Unsubscribe } from "../../api/places.js";
import { bindingsOf, type Bindings } from "../../bindings/bindings.js";
import type { Editor, UserEvent } from "../../bindings/commands/editor.js";
import { ALT, CONTROL, LOCK, META, SHIFT } from "../../bindings/sequence.js";
import type { Surface } from "../surface.js";

const FRAME_MS = 16;

export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  return (
    (event.shiftKey ? SHIFT : 0) |
    (event.ctrlKey ? CONTROL : 0) |
    (event.altKey ? ALT : 0) |
    (event.metaKey ? META : 0) |
    (event.getModifierState?.("CapsLock") ? LOCK : 0)
  );
}

/** What the parts of input handling share: the view, the bindings, and listeners that end together. */
export class Wiring {
  readonly surface: Surface;
  readonly bindings: Bindings;
  readonly editor: Editor;
  readonly page: Document;
  readonly #cleanups = new Set<Unsubscribe>();
  #attached = true;

  constructor(surface: Surface) {
    this.surface = surface;
    this.bindings = bindingsOf(surface.text);
    this.editor = this.bindings.editor;
    this.page = surface.textbox.ownerDocument;
  }

  /** False once a handler has unmounted the view or destroyed the widget. */
  get live(): boolean {
    return this.#attached && !this.editor.inner.destroyed;
  }

  get focused(): boolean {
    const { textbox } = this.surface;
    return (textbox.getRootNode() as Document | ShadowRoot).activeElement === textbox;
  }

  /** Runs `cleanup` at `detach`, or sooner through the function that is returned. */
  keep(cleanup: Unsubscribe): Unsubscribe {
    this.#cleanups.add(cleanup);
    return () => {
      if (this.#cleanups.delete(cleanup)) cleanup();
    };
  }

  listen<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
    capture: boolean = false,
  ): Unsubscribe {
    target.addEventListener(type, listener as EventListener, capture);
    return this.keep(() => target.removeEventListener(type, listener as EventListener, capture));
  }

  /** Listens on the textbox, but not to what happens inside embedded windows. */
  on<K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void): void {
    this.listen<HTMLElementEventMap[K]>(this.surface.textbox, type, (event) => {
      if (this.live && !this.surface.inWindow(event.target as Node)) listener(event);
    });
  }

  /** Makes a function that runs `task` once in the next frame, however often it is called until then. */
  eachFrame(task: () => void): () => void {
    let waiting = false;
    const run = (): void => {
      waiting = false;
      if (this.live) task();
    };
    return () => {
      // jsdom has frames only when asked to.
      if (!waiting && !this.page.defaultView?.requestAnimationFrame?.(run)) setTimeout(run, FRAME_MS);
      waiting = true;
    };
  }

  /**
   * Runs `action` as an event's default action: after the page's listeners, React's among them, and
   * only if none of them prevented it. A listener that stops the event on its way does not lose it.
   */
  byDefault(event: Event, action: () => void): void {
    const path = event.composedPath();
    const ahead = path.slice(path.indexOf(this.surface.textbox) + 1).filter((node) => node !== this.page.defaultView);
    const finish = (): void => {
      for (const stop of stops) stop();
      if (!event.defaultPrevented && this.live) action();
    };
    const stops = ahead.map((node) =>
      this.listen(node, event.type, (seen) => {
        // After stopImmediatePropagation, the listeners are left waiting until the next such event.
        if (!event.eventPhase) for (const stop of stops) stop();
        else if (seen === event && (event.cancelBubble || node === ahead.at(-1))) finish();
      }),
    );
    if (!event.bubbles || event.cancelBubble) finish();
  }

  /** Runs the handlers of a browser event now, and its class binding by default. Tells whether one said "break". */
  route(native: Event, event: UserEvent, run: "all" | "handlers" | "physical" = "all"): boolean {
    if (native.defaultPrevented) return true;
    const outcome = this.bindings.dispatch({ ...event, native }, run === "physical");
    if (outcome === "break") native.preventDefault();
    else if (outcome && run === "all") {
      this.byDefault(native, () => {
        native.preventDefault();
        this.surface.steadily(outcome);
      });
    }
    return outcome === "break";
  }

  /** Runs the handlers and the class binding of an event at once. */
  perform(event: UserEvent): void {
    const outcome = this.bindings.dispatch(event);
    if (outcome !== "break") outcome?.();
  }

  detach(): void {
    this.#attached = false;
    for (const cleanup of this.#cleanups) cleanup();
    this.#cleanups.clear();
  }
}

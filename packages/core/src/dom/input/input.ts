import type { Surface } from "../surface.js";
import type { ViewSettings } from "../view-types.js";
import { handleClipboard } from "./clipboard.js";
import { Composition } from "./composition.js";
import { handleDragging } from "./drag.js";
import { handleKeys } from "./keys.js";
import { handleMouse, isPlaceless } from "./mouse.js";
import { Mutations } from "./mutations.js";
import { NativeSelection } from "./selection.js";
import { handleTyping } from "./typing.js";
import { Wiring } from "./wiring.js";

/** The input handling of one view. */
export interface Input {
  /** Whether an IME is composing. */
  readonly composing: boolean;
  detach(): void;
}

/** Raises the events of the widget as a whole: focus, size, and being shown. */
function handleWidgetEvents(wiring: Wiring, selection: NativeSelection): void {
  const { surface, editor, page } = wiring;
  const raise = (type: string, native: unknown): void =>
    wiring.perform({ type, detail: "", modifiers: 0, count: 1, native });

  let press: MouseEvent | undefined;
  wiring.on("mousedown", (event) => (press = wiring.focused ? undefined : event));
  // These also come when the whole window gains or loses the focus.
  wiring.on("focus", (event) => {
    surface.setFocused(true);
    // The browser has put the caret at the top. A test tool's click has put it where it should be.
    if (isPlaceless(press)) selection.read();
    press = undefined;
    selection.write();
    raise("FocusIn", event);
  });
  wiring.on("blur", (event) => {
    surface.setFocused(false);
    editor.run = undefined;
    raise("FocusOut", event);
  });

  const Observer = page.defaultView?.ResizeObserver;
  if (!Observer) return;
  let shown = false;
  const observer = new Observer(([entry]) => {
    const wasShown = shown;
    shown = entry.contentRect.width > 0;
    if (shown) raise("Configure", entry);
    if (shown !== wasShown) raise(shown ? "Map" : "Unmap", entry);
  });
  observer.observe(surface.root);
  wiring.keep(() => observer.disconnect());
}

/** Turns the browser's events on a view into bindings and edits. */
export function attachInput(surface: Surface, settings: () => ViewSettings): Input {
  const wiring = new Wiring(surface);
  let touch = false;
  // Touch handles and an IME's caret are the browser's to draw.
  const showNative = (composing: boolean): void => surface.setNativeSelection(touch || composing);
  wiring.on("pointerdown", ({ pointerType }) => {
    if (touch === (pointerType === "touch")) return;
    touch = !touch;
    showNative(composition.active);
  });

  const mutations = new Mutations(wiring);
  const selection = new NativeSelection(wiring, mutations);
  const composition = new Composition(wiring, selection, mutations, showNative);
  handleWidgetEvents(wiring, selection);
  handleKeys(wiring, selection, composition, settings);
  handleTyping(wiring, selection, mutations, composition);
  handleClipboard(wiring, selection);
  handleMouse(wiring, () => touch);
  handleDragging(wiring);

  return {
    get composing(): boolean {
      return composition.active;
    },
    detach: () => wiring.detach(),
  };
}

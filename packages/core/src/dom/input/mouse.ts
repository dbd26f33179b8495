import type { Unsubscribe } from "../../api/places.js";
import type { Editor, Point, UserEvent } from "../../bindings/commands/editor.js";
import { dragTo } from "../../bindings/commands/pointer.js";
import { BUTTON_1 } from "../../bindings/sequence.js";
import { currentSystem } from "../../bindings/system.js";
import { Hover } from "./hover.js";
import { modifiersOf, type Wiring } from "./wiring.js";

/** The bit of `MouseEvent.buttons` for each of Tk's buttons. */
const BUTTON_BITS = [1, 4, 2, 8, 16];
/** Each frame, a drag scrolls by this share of the pointer's distance from the view. */
const SCROLL_SHARE = 0.5;

function beyond(value: number, low: number, high: number): number {
  return value < low ? value - low : Math.max(0, value - high);
}

/** Whether a press comes from a test tool such as user-event, which gives no place and sets the selection itself. */
export function isPlaceless(press: MouseEvent | undefined): boolean {
  return !!press && !press.isTrusted && !press.clientX && !press.clientY;
}

/** The space beyond the end of a line is not the selection, even where its newline is selected. */
function isOnSelection(editor: Editor, { char }: Point): boolean {
  return editor.tagsAt(char).includes("sel") && editor.inner.store.slice(char, char + 1) !== "\n";
}

export function handleMouse(wiring: Wiring, isTouch: () => boolean): void {
  const { surface, editor, page } = wiring;
  const hover = new Hover(wiring);
  /** The press that is held: its latest move, the listeners that follow it, and where its release is to put the cursor. */
  let press: { latest: MouseEvent; stops: Unsubscribe[]; click?: Point | undefined } | undefined;
  let menuStopped = false;

  function describe(type: string, native: MouseEvent, over: boolean = true): UserEvent & { point: Point } {
    const isButton = type.startsWith("Button");
    const point = hover.pick(over ? native : undefined) ?? surface.hit(native.clientX, native.clientY);
    // Tk reports the buttons as they were just before the event.
    const changed = isButton ? BUTTON_BITS[native.button] : 0;
    const buttons = type === "Button" ? native.buttons & ~changed : native.buttons | changed;
    const modifiers = BUTTON_BITS.reduce(
      (all, bit, i) => (buttons & bit ? all | (BUTTON_1 << i) : all),
      modifiersOf(native),
    );
    const count = isButton ? native.detail || 1 : 1;
    return { type, detail: isButton ? String(native.button + 1) : "", modifiers, count, point, tags: hover.tags };
  }

  const autoScroll = wiring.eachFrame(() => {
    if (!press || !editor.gesture?.clicks) return;
    const { latest } = press;
    const { left, right, top, bottom } = surface.scroller.getBoundingClientRect();
    const x = beyond(latest.clientX, left, right);
    const y = beyond(latest.clientY, top, bottom);
    const outsideWindow = beyond(latest.clientY, 0, page.defaultView?.innerHeight ?? Infinity);
    if (!x && !y && !outsideWindow) return;
    if (x) surface.text.xviewScroll(Math.round(x * SCROLL_SHARE) + Math.sign(x), "pixels");
    if (y) surface.text.yviewScroll(Math.round(y * SCROLL_SHARE) + Math.sign(y), "pixels");
    dragTo(editor, describe("Motion", latest));
    // A view that is taller than the window scrolls with its page.
    if (outsideWindow && !y) editor.reveal();
    autoScroll();
  });

  function endPress(): void {
    for (const stop of press?.stops ?? []) stop();
    press = editor.gesture = undefined;
    hover.frozen = false;
  }

  function drag(native: MouseEvent): void {
    // The release was lost, to a menu or to another frame.
    if (!native.buttons || !press) return endPress();
    press.latest = native;
    wiring.perform({ ...describe("Motion", native), native });
    autoScroll();
  }

  function release(native: MouseEvent): void {
    const click = press?.click;
    const over = native.composedPath().includes(surface.textbox);
    const outcome = wiring.bindings.dispatch({ ...describe("ButtonRelease", native), native });
    // On Linux, the release of the middle button pastes by itself.
    if (outcome) native.preventDefault();
    if (outcome !== "break") outcome?.();
    if (click && wiring.live) editor.select(click.gap, click.gap, click.gap, click.lean);
    if (native.buttons) return;
    endPress();
    if (wiring.live) hover.pick(over ? native : undefined);
  }

  wiring.on("mousedown", (native) => {
    if (native.buttons === BUTTON_BITS[native.button]) endPress();
    const event = describe("Button", native);
    if (!wiring.live) return;
    hover.frozen = true;
    press ??= {
      latest: native,
      stops: [
        wiring.listen(page, "mousemove", drag, true),
        wiring.listen(page, "mouseup", release, true),
        wiring.listen(page, "dragstart", endPress, true),
      ],
    };

    // The browser selects for a finger, for a Mac's menu click, and for a test tool.
    const isMenuClick = native.ctrlKey && currentSystem() === "mac" && !editor.tk;
    const isNative = isTouch() || isMenuClick || isPlaceless(native);
    // A press on the selection may start to drag it, so it moves the cursor only on release.
    const isPlain = !native.button && !native.shiftKey && event.count === 1;
    const mayDrag = !editor.tk && !isNative && isPlain && isOnSelection(editor, event.point);
    menuStopped = wiring.route(native, event, isNative || mayDrag ? "handlers" : "all");
    if (press && mayDrag && !menuStopped) press.click = event.point;
  });

  wiring.on("contextmenu", (native) => {
    if (menuStopped) native.preventDefault();
    menuStopped = false;
  });
  wiring.on("keydown", () => (menuStopped = false));

  wiring.listen<MouseEvent>(surface.textbox, "mousemove", (native) => {
    if (press) return;
    if (surface.inWindow(native.target as Node)) hover.pick(undefined);
    else wiring.route(native, describe("Motion", native), "handlers");
  });
  wiring.on("wheel", (native) => wiring.route(native, describe("MouseWheel", native)));
  wiring.on("mouseenter", (native) => wiring.route(native, { ...describe("Enter", native), tags: [] }));
  wiring.on("mouseleave", (native) => wiring.route(native, { ...describe("Leave", native, false), tags: [] }));
}

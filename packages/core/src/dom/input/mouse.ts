import type { Unsubscribe } from "../../api/places.js";
import type { UserEvent } from "../../bindings/commands/editor.js";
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

export function handleMouse(wiring: Wiring, isTouch: () => boolean): void {
  const { surface, editor, page } = wiring;
  const hover = new Hover(wiring);
  /** The press that is still held, the latest move since, and the listeners that follow it outside the view. */
  let press: { latest: MouseEvent; stops: Unsubscribe[]; onClick?: UserEvent | undefined } | undefined;
  let menuStopped = false;

  function describe(type: string, native: MouseEvent, over: boolean = true): UserEvent {
    const isButton = type.startsWith("Button");
    const point = hover.pick(over ? native : undefined) ?? surface.hit(native.clientX, native.clientY);
    // Tk reports the buttons as they were just before the event.
    const buttons = isButton
      ? (native.buttons & ~BUTTON_BITS[native.button]) | (type === "Button" ? 0 : BUTTON_BITS[native.button])
      : native.buttons;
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
    if (!x && !y) return;
    if (x) surface.text.xviewScroll(Math.round(x * SCROLL_SHARE) + Math.sign(x), "pixels");
    if (y) surface.text.yviewScroll(Math.round(y * SCROLL_SHARE) + Math.sign(y), "pixels");
    dragTo(editor, describe("Motion", latest));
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
    const click = press?.onClick;
    const over = native.composedPath().includes(surface.textbox);
    const outcome = wiring.bindings.dispatch({ ...describe("ButtonRelease", native), native });
    // On Linux, the release of the middle button pastes by itself.
    if (outcome) native.preventDefault();
    if (outcome !== "break") outcome?.();
    if (click && wiring.live) editor.select(click.point?.gap ?? 0, click.point?.gap ?? 0, undefined, click.point?.lean);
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
    const { char = 0, gap = 0 } = event.point ?? {};
    const mayDrag =
      !editor.tk &&
      !isNative &&
      !native.button &&
      !native.shiftKey &&
      event.count === 1 &&
      editor.tagsAt(char).includes("sel") &&
      !!editor.selection() &&
      (char < gap || editor.inner.store.slice(char, char + 1) !== "\n");
    menuStopped = wiring.route(native, event, isNative || mayDrag ? "handlers" : "all");
    if (press && mayDrag && !menuStopped) press.onClick = event;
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

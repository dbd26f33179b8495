import { cdp, userEvent } from "vitest/browser";

export const ALT = 1;
export const CONTROL = 2;
export const SHIFT = 8;

export interface Spot {
  x: number;
  y: number;
}

/** The tests run in a frame, and the browser takes input in the coordinates of the page around it. */
function inOuterPage({ x, y }: Spot): Spot {
  const frame = window.frameElement?.getBoundingClientRect();
  const scale = frame ? frame.width / innerWidth : 1;
  return { x: (frame?.left ?? 0) + x * scale, y: (frame?.top ?? 0) + y * scale };
}

interface Press {
  button?: "left" | "middle" | "right";
  clickCount?: number;
  modifiers?: number;
}

const BUTTONS = { left: 1, right: 2, middle: 4 };
let held: Press["button"];

async function send(type: "mouseMoved" | "mousePressed" | "mouseReleased", at: Spot, press: Press) {
  await cdp().send("Input.dispatchMouseEvent", {
    type,
    ...inOuterPage(at),
    buttons: held ? BUTTONS[held] : 0,
    ...press,
  });
}

export const mouse = {
  move: (at: Spot) => send("mouseMoved", at, held ? { button: held } : {}),
  async down(at: Spot, { button = "left", clickCount = 1, modifiers = 0 }: Press = {}) {
    await mouse.move(at);
    held = button;
    await send("mousePressed", at, { button, clickCount, modifiers });
  },
  async up(at: Spot, { clickCount = 1, modifiers = 0 }: Press = {}) {
    const button = held ?? "left";
    held = undefined;
    await send("mouseReleased", at, { button, clickCount, modifiers });
  },
  async click(at: Spot, press: Press = {}) {
    for (let clickCount = 1; clickCount <= (press.clickCount ?? 1); clickCount++) {
      await mouse.down(at, { ...press, clickCount });
      await mouse.up(at, { ...press, clickCount });
    }
  },
  async drag(from: Spot, to: Spot, press: Press = {}) {
    await mouse.down(from, press);
    for (const share of [0.3, 0.6, 1, 1])
      await mouse.move({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    await mouse.up(to, press);
  },
};

export async function tap(at: Spot) {
  await cdp().send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [inOuterPage(at)] });
  await cdp().send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Drops something from another program. */
export async function dropFromOutside(at: Spot, items: { mimeType: string; data: string }[], files: string[] = []) {
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await cdp().send("Input.dispatchDragEvent", {
      type,
      ...inOuterPage(at),
      data: { items, files, dragOperationsMask: 1 },
    });
  }
}

export const ime = {
  compose: (text: string, replacing: { replacementStart?: number; replacementEnd?: number } = {}) =>
    cdp().send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      ...replacing,
    }),
  commit: (text: string) => cdp().send("Input.insertText", { text }),
};

/** One key, with details that a keyboard layout would supply. */
export async function pressKey(key: {
  key: string;
  code?: string;
  text?: string;
  modifiers?: number;
  windowsVirtualKeyCode?: number;
  commands?: string[];
  /** In seconds. */
  timestamp?: number;
}) {
  await cdp().send("Input.dispatchKeyEvent", { type: key.text ? "keyDown" : "rawKeyDown", ...key });
  await cdp().send("Input.dispatchKeyEvent", { type: "keyUp", key: key.key });
}

export const shortcut = (letter: string) => userEvent.keyboard(`{Control>}${letter}{/Control}`);

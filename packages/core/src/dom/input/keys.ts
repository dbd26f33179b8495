import { typeText } from "../../bindings/commands/edits.js";
import { meaningOf } from "../../bindings/keymaps.js";
import { isCharacter, isModifierKey } from "../../bindings/keysyms.js";
import type { Happening } from "../../bindings/matching.js";
import { ALT, CONTROL, META, SHIFT } from "../../bindings/sequence.js";
import { currentSystem } from "../../bindings/system.js";
import type { ViewSettings } from "../view-types.js";
import type { Composition } from "./composition.js";
import type { NativeSelection } from "./selection.js";
import { modifiersOf, type Wiring } from "./wiring.js";

const KEYSYMS: Readonly<Record<string, string | undefined>> = {
  Enter: "Return",
  Backspace: "BackSpace",
  PageUp: "Prior",
  PageDown: "Next",
  ContextMenu: "Menu",
  PrintScreen: "Print",
  AltGraph: "Alt_R",
};
/** The key code of every key that an IME has taken, also of the Enter with which Safari ends a composition. */
const IME_KEY_CODE = 229;
const ALT_GR_CHARACTER = /^(?![A-Za-z])[\p{Script=Latin}\p{P}\p{S}]$/u;
const RIGHT_HAND_KEY = 2;
const DOUBLE_PRESS_MS = 500;

/** A key event in Tk's terms. */
function translate(event: KeyboardEvent, type: string): Happening {
  const { key = "", code = "", altKey, ctrlKey, metaKey, shiftKey } = event;
  let modifiers = modifiersOf(event);
  let alias = code.startsWith("Numpad") && /^.$|Enter/.test(key) ? `KP_${code.slice(6)}` : undefined;
  let detail = KEYSYMS[key] ?? key.replace(/^Arrow/, "").replace(/(?=Lock$)/, "_");
  if (/^(Shift|Control|Alt|Meta)$/.test(key)) detail += event.location === RIGHT_HAND_KEY ? "_R" : "_L";
  if (isCharacter(key)) {
    // AltGr, which Windows reports as Control with Alt, and a Mac's Option type characters.
    const mac = currentSystem() === "mac";
    const chordTypes = altKey && !metaKey && (mac ? !ctrlKey : ctrlKey) && !/[a-z\d]/i.test(key);
    if (chordTypes || (!mac && event.getModifierState?.("AltGraph"))) modifiers &= ~(CONTROL | ALT);
    if (modifiers & (CONTROL | ALT | META)) {
      // Shift alone decides a shortcut's case: Caps Lock must not, and a Mac leaves it out under Command.
      const cased = (letter: string): string => (shiftKey ? letter.toUpperCase() : letter.toLowerCase());
      detail = cased(key);
      if (key > "~" && /^(Key|Digit).$/.test(code)) alias = cased(code.slice(-1));
    }
  }
  return { type, detail, alias, modifiers, count: 1 };
}

/** Whether the browser answers a key with a clipboard event, which needs no permission. */
function opensClipboard(event: Happening, tk: boolean): boolean {
  const name = meaningOf(event, false)?.name ?? "";
  return /^(Cut|Copy|Paste)$/.test(name) && (!tk || meaningOf(event, true)?.name === name);
}

export function handleKeys(
  wiring: Wiring,
  selection: NativeSelection,
  composition: Composition,
  settings: () => ViewSettings,
): void {
  const { surface, editor, page } = wiring;
  let previous: { detail: string; count: number; time: number } | undefined;
  wiring.on("blur", () => (previous = undefined));
  wiring.on("mousedown", () => (previous = undefined));

  wiring.on("keydown", (native) => {
    if (
      native.isComposing ||
      native.keyCode === IME_KEY_CODE ||
      /^(Dead|Process|Unidentified|)$/.test(native.key ?? "")
    )
      return;
    const event = translate(native, "Key");
    const { detail, modifiers } = event;
    if (isModifierKey(detail)) return void wiring.route(native, event);
    composition.finish();

    const escaped = previous?.detail === "Escape";
    const again = previous?.detail === detail && native.timeStamp - previous.time < DOUBLE_PRESS_MS;
    const count = again && previous ? previous.count + 1 : 1;
    previous = { detail, count, time: native.timeStamp };
    // No binding may keep a keyboard user from leaving.
    if (detail === "Tab" && (escaped || settings().tabMovesFocus)) return;

    const clipboard = !!(modifiers & (CONTROL | META | SHIFT)) && opensClipboard(event, editor.tk);
    if (clipboard) selection.read();
    else selection.settle();
    const swaps =
      !editor.tk &&
      /^(Left|Right)$/.test(detail) &&
      page.defaultView?.getComputedStyle(surface.textbox).direction === "rtl";
    const classKey = swaps ? (detail === "Left" ? "Right" : "Left") : undefined;
    const leaves = detail === "Tab" && !editor.editable;
    wiring.route(native, { ...event, count, classKey }, clipboard ? "physical" : leaves ? "handlers" : "all");
  });

  // Where Control with Alt stands for AltGr, Chromium on Linux reports the character but will not insert it.
  wiring.on("keypress", (native) => {
    const { key, code, ctrlKey, altKey, defaultPrevented } = native;
    if (!ctrlKey || !altKey || defaultPrevented || !code.startsWith("Key") || !ALT_GR_CHARACTER.test(key)) return;
    native.preventDefault();
    typeText(editor, key);
  });

  wiring.on("keyup", (native) => {
    // The class binds no key's release.
    if (!native.isComposing && wiring.bindings.hasHandlers) wiring.route(native, translate(native, "KeyRelease"));
  });
}

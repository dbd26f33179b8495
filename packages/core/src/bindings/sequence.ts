import { refuse } from "../api/errors.js";
import { isCharacter, keyOf } from "./keysyms.js";
import { currentSystem } from "./system.js";

export const SHIFT = 1;
export const LOCK = 2;
export const CONTROL = 4;
export const ALT = 8;
export const META = 16;
/** Mod3, Mod5 and Extended, which no browser reports. */
const UNREPORTED = 32;
/** The next four bits are buttons 2 to 5. */
export const BUTTON_1 = 64;

/** One event, or the pattern for one. */
export interface Stroke {
  /** Tk's short name of the event type, or "Virtual". */
  readonly type: string;
  /** The key, the button's number or the virtual event's name. In a pattern, "" stands for any. */
  readonly detail: string;
  readonly modifiers: number;
  /** 2 for a double click or key press, and so on. */
  readonly count: number;
}

const MODIFIERS = new Map(
  Object.entries({
    Shift: SHIFT,
    Lock: LOCK,
    Control: CONTROL,
    Alt: ALT,
    Option: ALT,
    Meta: META,
    M: META,
    Command: META,
    Extended: UNREPORTED,
    Any: 0,
  }),
);
const REPEATS = ["Double", "Triple", "Quadruple"];
const EVENT_TYPE =
  /^(?:(Key|Button)(?:Press)?|(?:Key|Button)Release|Motion|Enter|Leave|MouseWheel|Focus(?:In|Out)|Configure|Map|Unmap|Destroy)$/;
export const LONGEST_SEQUENCE = 16;

function modifierOf(word: string): number | undefined {
  const mac = currentSystem() === "mac";
  if (word === "Mod") return mac ? META : CONTROL;
  const [, kind, digit] = /^(B|Button|M|Mod)([1-5])$/.exec(word) ?? [];
  if (!kind) return MODIFIERS.get(word);
  if (kind[0] === "B") return BUTTON_1 << (+digit - 1);
  // As in Tk on each system: Mod1 is Command or Alt, Mod2 is a Mac's Option, and Mod4 is Super.
  return [mac ? META : ALT, mac ? ALT : UNREPORTED, UNREPORTED, META, UNREPORTED][+digit - 1];
}

export function virtual(name: string): Stroke {
  return { type: "Virtual", detail: name, modifiers: 0, count: 1 };
}

/** Reads what stands between `<` and `>`. */
function parsePattern(source: string, fail: (expected: string) => never): Stroke {
  const words = source
    .replaceAll("ISO_Left_Tab", "Tab")
    .split(/[-\s]+/)
    .filter(Boolean);
  let modifiers = source.includes("ISO_Left_Tab") ? SHIFT : 0;
  let count = 1;
  let at = 0;
  // The last word is never a modifier, so <Control-M> is a key.
  for (; at < words.length - 1; at++) {
    const modifier = modifierOf(words[at]);
    if (modifier !== undefined) modifiers |= modifier;
    else if (REPEATS.includes(words[at])) count = REPEATS.indexOf(words[at]) + 2;
    else break;
  }

  const named = EVENT_TYPE.exec(words[at] ?? fail("an event type, a button or a key between < and >"));
  let detail = words[named ? ++at : at] ?? "";
  const isButton = /^[1-5]$/.test(detail);
  const type = named ? (named[1] ?? named[0]) : isButton ? "Button" : "Key";
  if (at < words.length - 1) fail("modifiers such as Control or Mod, then an event type, then one key or button");
  if (detail && type.startsWith("Key")) {
    detail =
      keyOf(detail) ?? fail("an event type, or Tk's name of a key, such as a, slash, Return, BackSpace, Up or F1");
    // Shift makes the key a capital, so <Shift-z> could never match as it stands.
    if (modifiers & SHIFT && /^[a-z]$/.test(detail)) detail = detail.toUpperCase();
  } else if (detail && !(isButton && type.startsWith("Button"))) {
    fail("a button from 1 to 5 after Button, and a key only after Key");
  }
  return { type, detail, modifiers, count };
}

/** Reads a Tk event sequence, or throws a `TextError`. */
export function parseSequence(sequence: unknown): Stroke[] {
  const fail = (expected: string): never => refuse("sequence", sequence, expected);
  const source = typeof sequence === "string" ? sequence.trim() : "";
  if (!source) fail('a string such as "<Control-s>" or "<<Paste>>"');
  const name = /^<<([^>]+)>>$/.exec(source)?.[1];
  if (name) return [virtual(name)];

  // As other editors write a shortcut, it would be a sequence of its letters.
  if (/^(Mod|Control|Ctrl|Shift|Alt|Meta|Command|Cmd)[-+]\w/.test(source)) fail('< and > around it, as in "<Mod-s>"');

  const strokes: Stroke[] = [];
  for (const [token, inside] of source.matchAll(/<([^<>]*)>|\S/gu)) {
    if (token === "<" || !(inside !== undefined || isCharacter(token))) {
      fail("characters and <patterns>, or one <<Virtual>> event alone");
    }
    const stroke = inside === undefined ? { ...virtual(token), type: "Key" } : parsePattern(inside, fail);
    if (strokes.push(stroke) > LONGEST_SEQUENCE) fail(`at most ${LONGEST_SEQUENCE} events`);
  }
  return strokes;
}

import { refuse } from "../api/errors.js";

export const CURSOR = 'a CSS or Tk cursor name such as "pointer" or "hand2"';

const CSS_CURSORS =
  /^(auto|default|none|context-menu|help|pointer|progress|wait|cell|crosshair|(vertical-)?text|alias|copy|move|no-drop|not-allowed|grab(bing)?|all-scroll|zoom-(in|out)|(col|row|[ns][ew]?|[ew]|ew|ns|nesw|nwse)-resize)$/;

/** A CSS cursor, then the Tk names that mean it. Tk's empty name leaves the pointer alone. */
const TK_CURSORS = [
  "auto ",
  "text xterm ibeam",
  "default arrow left_ptr right_ptr center_ptr top_left_arrow",
  "pointer hand1 hand2 pointinghand",
  "wait watch clock",
  "crosshair cross tcross target dot pencil",
  "cell plus",
  "move fleur size",
  "help question_arrow",
  "not-allowed X_cursor circle pirate no",
  "ew-resize sb_h_double_arrow size_we",
  "ns-resize sb_v_double_arrow double_arrow size_ns",
  "nwse-resize sizing",
];

/** A cursor as CSS, or undefined if it is none. */
export function parseCursor(name: unknown): string | undefined {
  if (typeof name !== "string") return undefined;
  return CSS_CURSORS.test(name) ? name : TK_CURSORS.map((row) => row.split(" ")).find((row) => row.includes(name))?.[0];
}

export function cssCursor(name: string): string {
  return parseCursor(name) ?? refuse("cursor", name, CURSOR);
}

import { useMemo } from "react";
import { refuse } from "../../../core/src/api/errors.js";
import type { Index, Position } from "../../../core/src/api/places.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import { cachedRead, type Changes, changesOf, useSnapshot } from "./changes.js";

/** What `useMark` gives. It is a position, so it can be passed as an index. */
export interface MarkState extends Position {
  /** The place as `"line.char"`. */
  readonly index: string;
  /** Whether the mark is set. While it is not, `line` and `char` are 0 and `index` is empty. */
  readonly exists: boolean;
  /** Moves the mark, or makes it. */
  readonly set: (index: Index) => void;
  /** Removes the mark. */
  readonly unset: () => void;
}

/** The options of `useMark`. */
export interface UseMarkOptions {
  /** Where to make the mark on mounting, if it is not set by then. */
  initial?: Index | undefined;
  /** The side that the mark keeps to when text is inserted at it. */
  gravity?: "left" | "right" | undefined;
}

const NOWHERE: Position = { line: 0, char: 0 };

function markReader(changes: Changes, name: string): () => MarkState {
  if (typeof name !== "string") refuse("mark", name, "a string", "mark name");
  const { text, internals } = changes;
  const set = (index: Index): void => text.mark.set(name, index);
  const unset = (): void => text.mark.unset(name);
  return cachedRead<MarkState>(changes, (last) => {
    const offset = internals.markOffset(name);
    const exists = offset !== undefined && offset >= internals.start && offset <= internals.end;
    const { line, char } = exists ? internals.position(offset) : NOWHERE;
    if (last?.line === line && last.char === char) return last;
    return { line, char, index: exists ? `${line}.${char}` : "", exists, set, unset };
  });
}

/** Follows a mark, such as `"insert"` for the cursor, and renders again when its line or character changes. */
export function useMark(text: TextWidget, name: string, options: UseMarkOptions = {}): MarkState {
  const changes = changesOf(text);
  const read = useMemo(() => markReader(changes, name), [changes, name]);
  const state = useSnapshot(changes, read);
  const initial = useLatest(options.initial);
  const { gravity } = options;

  useLayoutEffect(() => {
    if (initial.current !== undefined && changes.internals.markOffset(name) === undefined) {
      changes.text.mark.set(name, initial.current);
    }
  }, [changes, name, initial]);
  useLayoutEffect(() => {
    if (gravity && read().exists) text.mark.gravity(name, gravity);
  }, [text, name, gravity, read, state.exists]);
  return state;
}

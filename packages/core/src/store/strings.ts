import { refuse } from "../api/errors.js";

/** The most positions that a text can hold. It is just below the longest string of V8. */
const MAX_LENGTH = 500_000_000;

/** What stands for an embedded item in the store. */
export const EMBED_CHAR = "\uFFFC";

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) refuse("size", length, `at most ${MAX_LENGTH} characters`, "length of text");
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** A slice keeps the whole string that it was cut from alive. This copy does not. */
export function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** Starting a pattern costs as much as looking at so many characters. */
const FEW_CHARS = 16;

export function hasLowSurrogate(text: string): boolean {
  if (text.length > FEW_CHARS) return /[\udc00-\udfff]/.test(text);
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xfc00) === 0xdc00) return true;
  return false;
}

/** Whether an offset is between the halves of a surrogate pair. */
export function splitsPair(text: { charCodeAt(offset: number): number }, offset: number): boolean {
  return (text.charCodeAt(offset) & 0xfc00) === 0xdc00 && (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800;
}

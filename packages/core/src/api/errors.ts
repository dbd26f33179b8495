/** Every refusal. It is thrown before anything has changed, and its message names the bad value. */
export class TextError extends Error {
  override readonly name = "TextError";
  /** A stable word for the kind of refusal, such as `"bad-index"` or `"bad-option"`. */
  readonly code: string;

  constructor(message?: string, options?: { code?: string; cause?: unknown }) {
    super(message, options);
    this.code = options?.code ?? "refused";
  }
}

const LONGEST_QUOTE = 80;

/** What JSON would drop, turn into `null` or take long over, as something that it shows. */
function showable(value: unknown): unknown {
  if (typeof value === "string" || Array.isArray(value)) return value.slice(0, LONGEST_QUOTE);
  if (typeof value === "function") return "a function";
  const kind = Object.prototype.toString.call(value);
  if (/Object|Boolean|Null/.test(kind) || Number.isFinite(value)) return value;
  if (value instanceof RegExp) return `${value}`;
  const primitive = value as number | bigint | symbol | undefined;
  return typeof value === "object" ? kind : String(primitive);
}

/** A short, safe rendering of any value, for a message. */
export function describe(value: unknown): string {
  let words: string;
  try {
    const shown = showable(value);
    const isName = typeof shown === "string" && typeof value !== "string";
    words = isName ? shown : JSON.stringify(shown, (_, inner) => showable(inner));
  } catch {
    words = "an object";
  }
  return words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}…` : words;
}

/** Throws, for example, `bad index 12.3: expected a string such as "1.0"` with the code `bad-index`. */
export function refuse(kind: string, value: unknown, expected: string, subject: string = kind): never {
  throw new TextError(`bad ${subject} ${describe(value)}: expected ${expected}`, { code: `bad-${kind}` });
}

interface Reporter {
  reportError?: (error: unknown) => void;
  console: { error(error: unknown): void };
}

/** Hands an error that no caller can catch to the host. */
export function report(error: unknown): void {
  const host = globalThis as unknown as Reporter;
  if (host.reportError) host.reportError(error);
  else host.console.error(error);
}

/** Runs a user's callback. What it throws is reported, and the caller goes on. */
export function guarded<T>(callback: () => T): T | undefined {
  try {
    return callback();
  } catch (error) {
    report(error);
    return undefined;
  }
}

import { refuse } from "../api/errors.js";

interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Every host has these two, but the core is compiled without any host's types. */
interface Host {
  TextDecoder: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
  TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };
}

/** A function that decodes whole inputs. It throws on bad bytes if `fatal`, and leaves a BOM in. */
export function decoderFor(encoding: string, fatal: boolean): (bytes: Uint8Array) => string {
  const decoder = create(encoding, fatal);
  // Outside a stream, Node 20 and 22 read windows-1252 as Latin-1, which loses € and curly quotes.
  return (bytes) =>
    encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function create(label: string, fatal: boolean): Decoder {
  return new (globalThis as unknown as Host).TextDecoder(label, { fatal, ignoreBOM: true });
}

/** The text, or undefined if the bytes are not valid. A `partial` input may stop inside a character. */
export function decodeStrictly(bytes: Uint8Array, encoding: string, partial: boolean = false): string | undefined {
  try {
    return partial ? create(encoding, true).decode(bytes, { stream: true }) : decoderFor(encoding, true)(bytes);
  } catch {
    return undefined;
  }
}

/** The standard name for a label such as `"latin1"`, or undefined if this host does not know it. */
export function findEncoding(label: unknown): string | undefined {
  try {
    return typeof label === "string" ? create(label, false).encoding : undefined;
  } catch {
    return undefined;
  }
}

export function encodingOf(label: unknown): string {
  return (
    findEncoding(label) ?? refuse("encoding", label, 'a name that TextDecoder knows, such as "utf-8" or "windows-1252"')
  );
}

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return new (globalThis as unknown as Host).TextEncoder().encode(text);
}

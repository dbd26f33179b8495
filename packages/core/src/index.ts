export { TextError } from "./api/errors.js";
export type { Change, TextEvents } from "./api/events.js";
export type {
  Color,
  Distance,
  Font,
  ImageOptions,
  Relief,
  Stipple,
  TabStop,
  TagOptions,
  TextOptions,
} from "./api/options.js";
export type { Box, Index, Position, Range, Run, Unsubscribe } from "./api/places.js";
export type { Match, SearchOptions } from "./api/search.js";
export type { BindEvent, CountUnit, DumpItem, Handler, ScrollUnit, TextWidget, WindowOptions } from "./api/widget.js";
export { toHTML, type HTMLOptions } from "./documents/html.js";
export { decodeText, type DecodedText } from "./files/decode.js";
export { encodeText } from "./files/encode.js";
export { MAX_FILE_SIZE, type FileFormat } from "./files/format.js";
export { createFileStore, type FileStore } from "./files/store.js";
export type { FileAccess, FileOptions, ReadableFile, SaveAnswer, SaveTarget, TextFile } from "./files/types.js";
export { highlight } from "./highlight/highlight.js";
export { createTokenizer } from "./highlight/syntax.js";
export type { Highlighter, HighlightRule, Language, Syntax, Token, Tokenizer } from "./highlight/types.js";
export type { FindOptions, SearchState, SearchStore } from "./search/live/state.js";
export { createSearch } from "./search/live/store.js";
export { tagMatches, type TagMatchesOptions } from "./search/live/tag-matches.js";
export { createText } from "./widget/create.js";

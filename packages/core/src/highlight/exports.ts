export { highlight } from "./highlight.js";
export { createTokenizer } from "./syntax.js";
export type { Highlighter, HighlightRule, Language, Syntax, Token, Tokenizer } from "./types.js";

import { refuse } from "../api/errors.js";
import { isRecord } from "../values/records.js";
import { languageRules } from "./language.js";
import { checkStyle } from "./painter.js";
import { rulesTokenizer } from "./rules.js";
import type { Syntax, Tokenizer } from "./types.js";

/**
 * Checks rules or a language, and turns them into a tokenizer. `highlight` does this itself; call it to
 * show the `TextError` for a language that the user wrote.
 */
export function createTokenizer(syntax: Syntax): Tokenizer {
  const given: unknown = syntax;
  if (Array.isArray(given)) return rulesTokenizer(given);
  if (isRecord(given) && typeof given.tokenize === "function") {
    const { styles = {}, maxLineLength = 1, equal } = given;
    if (equal != null && typeof equal !== "function") refuse("syntax", equal, "a function", "equal");
    if (!isRecord(styles)) refuse("syntax", styles, "tag options by name", "styles");
    for (const [tag, style] of Object.entries(styles)) checkStyle(tag, style);
    if (typeof maxLineLength !== "number" || !(maxLineLength >= 1))
      refuse("syntax", maxLineLength, "a positive number", "maxLineLength");
    return syntax as Tokenizer;
  }
  if (isRecord(given) && ["categories", "numbers", "strings", "comments"].some((key) => key in given)) {
    return rulesTokenizer(languageRules(given));
  }
  return refuse("syntax", given, "a list of rules, a tokenizer, or a language with categories, numbers or strings");
}

import { useEffect, useState } from "react";
import { createHighlighterCore, type HighlighterCore, type LanguageInput } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import type { Tokenizer } from "tktext";
import { shikiTokenizer } from "tktext/shiki";

export interface Language {
  name: string;
  files: RegExp;
  /** One level of indentation. */
  indent: string;
  /** What starts a comment that ends with its line. */
  comment?: string;
  /** Shiki's grammar, which is fetched when it is first needed. */
  grammar?: () => Promise<unknown>;
}

export type LanguageId = "python" | "typescript" | "go" | "css" | "json" | "yaml" | "custom" | "text";

// prettier-ignore
export const LANGUAGES: Record<LanguageId, Language> = {
  python: { name: "Python", files: /\.pyw?$/i, indent: "    ", comment: "#", grammar: () => import("shiki/langs/python.mjs") },
  typescript: { name: "TypeScript", files: /\.[cm]?[jt]sx?$/i, indent: "  ", comment: "//", grammar: () => import("shiki/langs/typescript.mjs") },
  go: { name: "Go", files: /\.go$/i, indent: "\t", comment: "//", grammar: () => import("shiki/langs/go.mjs") },
  css: { name: "CSS", files: /\.css$/i, indent: "  ", grammar: () => import("shiki/langs/css.mjs") },
  json: { name: "JSON", files: /\.json$/i, indent: "  ", grammar: () => import("shiki/langs/json.mjs") },
  yaml: { name: "YAML", files: /\.ya?ml$/i, indent: "  ", comment: "#", grammar: () => import("shiki/langs/yaml.mjs") },
  custom: { name: "Your own language", files: /\.recipe$/i, indent: "  ", comment: "#" },
  text: { name: "Plain text", files: /\.txt$/i, indent: "\t" },
};

const IDS = Object.keys(LANGUAGES) as LanguageId[];
const THEME = { light: "github-light-default", dark: "github-dark-default" };

export const LANGUAGE_NAMES = Object.fromEntries(IDS.map((id) => [id, LANGUAGES[id].name])) as Record<
  LanguageId,
  string
>;

export function languageOf(fileName: string): LanguageId {
  return IDS.find((id) => LANGUAGES[id].files.test(fileName)) ?? "text";
}

let highlighter: Promise<HighlighterCore> | undefined;

async function loadTokenizer(id: LanguageId): Promise<Tokenizer | undefined> {
  const { grammar } = LANGUAGES[id];
  if (!grammar) return undefined;
  const shiki = await (highlighter ??= createHighlighterCore({
    engine: createJavaScriptRegexEngine(),
    themes: [import("shiki/themes/github-light-default.mjs"), import("shiki/themes/github-dark-default.mjs")],
  }));
  await shiki.loadLanguage(grammar as LanguageInput);
  return shikiTokenizer(shiki, { lang: id, theme: THEME });
}

/** Shiki's tokenizer for a language, once it has loaded. */
export function useShiki(id: LanguageId): Tokenizer | undefined {
  const [loaded, setLoaded] = useState<Partial<Record<LanguageId, Tokenizer>>>({});
  useEffect(() => {
    void loadTokenizer(id).then((tokenizer) => setLoaded((others) => ({ ...others, [id]: tokenizer })));
  }, [id]);
  return loaded[id];
}

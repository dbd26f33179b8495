import { TextError, type TextWidget } from "tktext";

export type Landing = { at: string; char: string; error?: undefined } | { at?: undefined; error: string };

/** Where an index lands, or the widget's own words on why it is no index. */
export function locate(text: TextWidget, index: string): Landing {
  try {
    const at = text.index(index);
    return { at, char: text.get(at) };
  } catch (error) {
    if (error instanceof TextError) return { error: error.message };
    throw error;
  }
}

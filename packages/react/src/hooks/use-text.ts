import { useState } from "react";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextOptions } from "../../../core/src/api/options.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { createText } from "../../../core/src/widget/create.js";
import { useLayoutEffect } from "../effects.js";
import { createOverlay, type Overlay } from "../overlay.js";

/** A widget with the means to keep it at a hook's options. */
export interface Configured {
  readonly text: TextWidget;
  readonly setOptions: Overlay;
}

/** For a widget that was made with `options`, so that only later changes to them are applied. */
export function configured(text: TextWidget, options: TextOptions | undefined): Configured {
  let primed = false;
  const setOptions = createOverlay((changes) => {
    if (primed && !internalsOf(text).destroyed) text.configure(changes);
  });
  setOptions(options);
  primed = true;
  return { text, setOptions };
}

/**
 * Makes a widget that lasts as long as the component. `initial` is read once, and may be a function
 * where making it is costly. Options follow later renders. Edits do not render the component again.
 */
export function useText(initial?: string | (() => string), options?: TextOptions): TextWidget {
  const [{ text, setOptions }] = useState(() =>
    configured(createText(typeof initial === "function" ? initial() : initial, options), options),
  );
  useLayoutEffect(() => setOptions(options));
  return text;
}

import { createElement, type CSSProperties, type ReactNode, useContext, useRef } from "react";
import type { TextWidget } from "../../../core/src/api/widget.js";
import type { View } from "../../../core/src/dom/view-types.js";
import { useWidget, watchView, WidgetContext } from "../context.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import { createOverlay, type Overlay, overlayAttributes } from "../overlay.js";
import { usePreviewing } from "./use-previewing.js";

/** The props of `<LineNumbers>`. */
export interface LineNumbersProps {
  /** The widget to number. By default, that of the `<TextView>` around it. */
  text?: TextWidget | undefined;
  /** The label of a line, given the cursor's line too. By default, its number. */
  format?: ((line: number, currentLine: number) => string) | undefined;
  /** CSS classes for the gutter. */
  className?: string | undefined;
  /** The gutter's style. */
  style?: CSSProperties | undefined;
  /** The gutter's id. */
  id?: string | undefined;
  /** The gutter's tooltip. */
  title?: string | undefined;
  [data: `data-${string}`]: string | number | boolean | undefined;
}

function overlayStyle({ style }: HTMLElement): Overlay {
  return createOverlay((changes) => {
    for (const [key, value] of Object.entries(changes)) {
      const name = key.startsWith("--") ? key : key.replace(/[A-Z]/g, "-$&").toLowerCase();
      style.removeProperty(name);
      style.setProperty(name, value as string);
      // As in React, a number is in pixels wherever the property needs a unit.
      if (typeof value === "number" && !style.getPropertyValue(name)) style.setProperty(name, `${value}px`);
    }
  });
}

/** Gives a function that shows the numbers as props say, or hides them when it gets none. */
function controlGutter(view: View): (props?: LineNumbersProps) => void {
  const setSettings = createOverlay(({ lineNumbers }) => view.configure({ lineNumbers: lineNumbers ?? false }));
  const setStyle = overlayStyle(view.gutter);
  const setAttributes = overlayAttributes(view.gutter);
  return (props) => {
    const { text, format, className, style, ...attributes } = props ?? {};
    setStyle(style);
    setAttributes(attributes);
    setSettings({ lineNumbers: props && { format, className } });
  };
}

/** Numbers the lines. Clicking or dragging over the numbers selects lines, and copying never takes them. */
export function LineNumbers(props: LineNumbersProps): ReactNode {
  const text = useWidget(props.text);
  const latest = useLatest(props);
  const show = useRef<(props?: LineNumbersProps) => void>(undefined);

  // Not useView: this way the numbers are there for the view's first drawing.
  useLayoutEffect(() => {
    const stopWatching = watchView(text, (view) => {
      show.current = view && controlGutter(view);
      show.current?.(latest.current);
    });
    return () => {
      stopWatching();
      show.current?.();
    };
  }, [text, latest]);
  useLayoutEffect(() => show.current?.(props));

  // A view cannot tell this component among children that are wrapped or come from a server component. Its CSS can.
  const inView = useContext(WidgetContext) === text;
  return usePreviewing() && inView ? createElement("span", { className: "tktext-numbered", hidden: true }) : null;
}

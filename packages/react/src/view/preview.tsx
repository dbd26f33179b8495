import { Children, type CSSProperties, isValidElement, type ReactElement, type ReactNode } from "react";
import { guarded } from "../../../core/src/api/errors.js";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { firstScreen } from "../../../core/src/dom/draw/first-screen.js";
import { rootStyle } from "../../../core/src/dom/styles/root-style.js";
import { LineNumbers, type LineNumbersProps } from "./line-numbers.js";
import type { SortedProps } from "./props.js";

/** What the server renders, and hydration finds: the first screen of text as plain markup. */
export interface Preview {
  readonly style: CSSProperties;
  readonly element: ReactNode;
}

function isLineNumbers(child: unknown): child is ReactElement<LineNumbersProps> {
  return isValidElement(child) && child.type === LineNumbers;
}

export function renderPreview(text: TextWidget, { props, options }: SortedProps): Preview {
  const { name, form, disabled, placeholder, dir, lang } = props;
  const numbers = Children.toArray(props.children).find(isLineNumbers)?.props;
  const current = text.position("insert").line;
  const label = (line: number): string => `${guarded(() => numbers?.format?.(line, current)) ?? line}`;

  // Rendering may not change the widget, so a passing peer takes the options, bar those that peers share.
  const { undo, maxUndo, autoSeparators, ...own } = { ...internalsOf(text).options, ...options };
  const peer = text.peer.create(own);
  try {
    const element = (
      <div className="tktext-preview">
        <div
          className={`tktext-preview-gutter ${numbers?.className ?? ""}`}
          style={{ width: `${label(peer.lineCount).length}ch`, ...numbers?.style }}
        />
        <div className="tktext-preview-text" dir={dir} lang={lang}>
          {placeholder && !peer.value && <div style={{ color: "var(--tk-muted)" }}>{placeholder}</div>}
          {firstScreen(peer).map(({ number, style, spans }) => (
            <div key={number} className="tktext-line" data-number={label(number)} style={style}>
              {spans.map(({ text, style, className }, key) => (
                <span key={key} className={className || undefined} style={style}>
                  {text}
                </span>
              ))}
              <br />
            </div>
          ))}
        </div>
        {name && <input type="hidden" name={name} form={form} disabled={disabled} value={peer.value} />}
      </div>
    );
    return { style: rootStyle(peer), element };
  } finally {
    peer.destroy();
  }
}

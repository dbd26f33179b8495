import type { HTMLAttributes, ReactNode, SyntheticEvent } from "react";
import type { TextEvents } from "../../../core/src/api/events.js";
import type { TextOptions } from "../../../core/src/api/options.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { TEXT_DEFAULTS } from "../../../core/src/options/defaults.js";
import type { Values } from "../overlay.js";

type ElementProps = Omit<
  HTMLAttributes<HTMLDivElement>,
  "onChange" | "defaultValue" | "contentEditable" | "dangerouslySetInnerHTML"
>;

/** The props of `<TextView>`: those below, every widget option, and those of a `<div>`. */
export interface TextViewProps extends TextOptions, ElementProps {
  /** The widget to show. Without it, the view makes its own. */
  text?: TextWidget | undefined;
  /** The text, when the parent controls it. */
  value?: string | undefined;
  /** The first text of a view that makes its own widget, and what a form's reset goes back to. */
  defaultValue?: string | undefined;
  /** Called after every edit, but not when the text changes to follow `value`. */
  onChange?: ((value: string, change: TextEvents["change"]) => void) | undefined;
  /** Stops the user's edits. Focus, selection, copying and the program's edits still work. */
  readOnly?: boolean | undefined;
  /** Stops all edits, and leaves the text out of its form. A new `value` still shows. */
  disabled?: boolean | undefined;
  /** A hint that shows while the text is empty. */
  placeholder?: string | undefined;
  /** Takes the focus on mounting. */
  autoFocus?: boolean | undefined;
  /** Makes Tab always move the focus, and never type a tab. */
  tabMovesFocus?: boolean | undefined;
  /** The name under which a form submits the text. */
  name?: string | undefined;
  /** The id of the form, if the view is not inside it. */
  form?: string | undefined;
  /** Keeps the form from being submitted while the text is empty. */
  required?: boolean | undefined;
  /** Components such as `<LineNumbers>`, which find the widget by context. */
  children?: ReactNode;
}

/** The props, sorted by where they go. */
export interface SortedProps {
  readonly props: TextViewProps;
  readonly options: TextOptions;
  readonly textbox: Values;
  readonly root: Values;
}

const OWN =
  /^(text|value|defaultValue|onChange|readOnly|disabled|placeholder|autoFocus|tabMovesFocus|name|form|required|children)$/;
const OF_TEXTBOX = /^(aria-.*|id|role|dir|lang|tabIndex|spellCheck|autoCorrect|autoCapitalize|inputMode|enterKeyHint)$/;
const TEXTBOX_EVENT = /^on(Focus|Blur|KeyDown|KeyUp|Copy|Cut|Paste)$/;

/** Leaves out the events that bubble up from a find dialog or an embedded window, as a textarea has none. */
function fromTextboxOnly(handler: (event: SyntheticEvent) => void): (event: SyntheticEvent) => void {
  return (event) => {
    const owner = (event.target as Element).closest(".tktext-content,.tktext-window");
    if (owner?.matches(".tktext-content") && owner.closest(".tktext") === event.currentTarget) handler(event);
  };
}

export function sortProps(props: TextViewProps): SortedProps {
  const options: Values = {};
  const textbox: Values = {};
  const root: Values = {};
  for (const [name, value] of Object.entries(props as Values)) {
    if (value === undefined) continue;
    if (Object.hasOwn(TEXT_DEFAULTS, name)) options[name] = value;
    else if (OF_TEXTBOX.test(name)) textbox[name.toLowerCase()] = value;
    else if (value && TEXTBOX_EVENT.test(name)) root[name] = fromTextboxOnly(value as () => void);
    else if (!OWN.test(name)) root[name] = value;
  }
  if (props.readOnly) options.state = "readonly";
  return { props, options, textbox, root };
}

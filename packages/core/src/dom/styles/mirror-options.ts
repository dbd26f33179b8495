import type { Declarations } from "../../styles/paint.js";
import { setAttribute } from "../elements.js";
import type { Stage } from "../stage.js";
import { rootStyle } from "./root-style.js";

/** Returns a function that makes the root and the textbox show the widget's options as they are then. */
export function mirrorOptions({ text, core, root, textbox }: Stage): (clear?: boolean) => void {
  let applied: Declarations = {};
  let tabIndex: string | null | undefined;
  return (clear) => {
    const style = clear ? {} : rootStyle(text);
    for (const name in applied) if (!(name in style)) root.style.removeProperty(name);
    for (const name in style) if (style[name] !== applied[name]) root.style.setProperty(name, style[name]);
    applied = style;
    const { state = "normal", takeFocus } = core.options;
    setAttribute(root, "data-state", !clear && state);
    // A read-only textbox stays editable to the browser, for its caret and its selection handles.
    setAttribute(textbox, "contenteditable", `${state !== "disabled"}`);
    setAttribute(
      textbox,
      "inputmode",
      state === "readonly" ? "none" : textbox.getAttribute("inputmode")?.replace("none", "") || null,
    );
    setAttribute(textbox, "aria-readonly", state === "readonly" && "true");
    setAttribute(textbox, "aria-disabled", state === "disabled" && "true");
    // A tab index that somebody else has set stays until the options call for another.
    const wanted = state === "disabled" || takeFocus === false ? "-1" : "0";
    if (wanted !== tabIndex) setAttribute(textbox, "tabindex", (tabIndex = wanted));
  };
}

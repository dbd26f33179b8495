import { TextError } from "../api/errors.js";
import { internalsOf } from "../api/internals.js";
import type { TextWidget } from "../api/widget.js";
import { checkFields } from "../values/records.js";
import { createSurface } from "./create-surface.js";
import { addPart, setAttribute } from "./elements.js";
import { createGeometry } from "./geometry.js";
import { attachInput } from "./input/input.js";
import { Painter } from "./painter.js";
import { selectLinesFromGutter } from "./select-lines.js";
import { buildStage } from "./stage.js";
import { adoptStyles } from "./styles/adopt.js";
import { mirrorOptions } from "./styles/mirror-options.js";
import { VIEW_CSS } from "./styles/sheet.js";
import type { View, ViewSettings, WindowHost } from "./view-types.js";
import { watchModel } from "./watch/model.js";
import { watchPage } from "./watch/page.js";
import { watchSizes } from "./watch/sizes.js";

const views = new WeakMap<TextWidget, View>();

const TEXTBOX = {
  role: "textbox",
  "aria-multiline": "true",
  spellcheck: "false",
  autocorrect: "off",
  autocapitalize: "off",
  writingsuggestions: "false",
  translate: "no",
};

/** The view that a widget is mounted in. */
export function viewOf(text: TextWidget): View | undefined {
  return views.get(text);
}

export function checkSettings(settings: ViewSettings): void {
  const { lineNumbers } = checkFields(settings, "view setting", {
    placeholder: "a string",
    tabMovesFocus: "a boolean",
    lineNumbers: "a boolean or an object",
  });
  if (typeof lineNumbers === "object") {
    checkFields(lineNumbers, "line number option", { format: "a function", className: "a string" });
  }
}

/** Throws unless a widget can take a view. */
export function checkMountable(text: TextWidget): void {
  if (internalsOf(text).destroyed) throw new TextError("the widget has been destroyed", { code: "destroyed" });
  if (views.has(text))
    throw new TextError("the widget has a view already: a second view takes text.peer.create()", { code: "mounted" });
}

/** Draws a widget in `root`, which has the class `tktext` and may hold other children. */
export function createView(text: TextWidget, root: HTMLElement, host?: WindowHost): View {
  checkMountable(text);
  const restyle = (): void => adoptStyles(root, VIEW_CSS);
  restyle();
  const stage = buildStage(text, root);
  const { core, textbox, gutter } = stage;
  for (const [name, value] of Object.entries(TEXTBOX)) textbox.setAttribute(name, value);
  const live = addPart(root, "live");
  live.setAttribute("aria-live", "polite");
  const showOptions = mirrorOptions(stage);
  showOptions();

  // A screen reader says a message again only if the text differs.
  const announce = (message: string): void =>
    void (live.textContent = live.textContent === message ? `${message}\xa0` : message);
  const painter = new Painter(stage, host);
  let settings: ViewSettings = {};
  const input = attachInput(createSurface(painter, announce), () => settings);
  selectLinesFromGutter(painter);

  const view: View = {
    element: root,
    textbox,
    gutter,
    announce,
    get composing() {
      return input.composing;
    },
    configure(changes): void {
      checkSettings(changes);
      const { lineNumbers, placeholder } = (settings = { ...settings, ...changes });
      if ("lineNumbers" in changes) painter.gutter.configure(lineNumbers === true ? {} : lineNumbers || null);
      setAttribute(textbox, "aria-placeholder", (painter.overlays.placeholder = placeholder ?? "") || null);
      painter.invalidate();
    },
    flush: () => painter.flush(),
    setTopInset(pixels): void {
      painter.layout.viewport.inset = pixels;
      painter.invalidate();
    },
    unmount(): void {
      if (views.get(text) !== view) return;
      views.delete(text);
      input.detach();
      for (const stop of stops) stop();
      painter.stop();
      for (const element of [stage.scroller, stage.offstage, live]) element.remove();
      for (const name of ["focused", "native", "composing"]) root.removeAttribute(`data-${name}`);
      showOptions(true);
    },
  };
  views.set(text, view);
  const stops = [
    watchModel(painter, showOptions),
    watchSizes(painter, restyle),
    watchPage(painter),
    text.on("destroy", () => view.unmount()),
    core.attachView(createGeometry(painter)),
  ];
  painter.invalidate();
  return view;
}

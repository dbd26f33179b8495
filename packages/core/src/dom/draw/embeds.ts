import { guarded } from "../../api/errors.js";
import type { Embed } from "../../api/internals.js";
import { cssSize } from "../../styles/paint.js";
import { makeElement, setAttribute, windowOf } from "../elements.js";
import type { Stage } from "../stage.js";
import type { WindowHost } from "../view-types.js";

/** An embedded item in one view. It outlives scrolling, so a window keeps its state. */
export interface EmbedView {
  readonly embed: Embed;
  /** Sits in the line with a strut, which centres the text beside a tall item as Tk does. */
  readonly wrapper: HTMLElement;
  /** The image, or the slot of the window. */
  readonly item: HTMLElement;
  /** The options that it was last made to show. */
  options?: object;
  /** What a window was last filled from: its content, or its `create`. */
  source?: unknown;
  /** Whether the host, and not the view, put the window's content in. */
  hosted?: boolean;
}

function isNode(content: unknown): content is Node {
  return typeof (content as Partial<Node> | null | undefined)?.nodeType === "number";
}

/** The elements of a view's embedded images and windows. */
export class EmbedViews {
  readonly #views = new WeakMap<Embed, EmbedView>();
  readonly #filled = new Set<EmbedView>();
  readonly #stage: Stage;
  readonly #host: WindowHost | undefined;
  readonly #observer: ResizeObserver | undefined;
  #observed = new Set<HTMLElement>();

  constructor(stage: Stage, host: WindowHost | undefined, resized: (items: Element[]) => void) {
    this.#stage = stage;
    this.#host = host;
    const Observer = windowOf(stage.root).ResizeObserver as typeof ResizeObserver | undefined;
    this.#observer = Observer && new Observer((entries) => resized(entries.map((entry) => entry.target)));
  }

  /** With `spare`, an item that is on screen stays there, and the caller gets a copy without content. */
  viewOf(embed: Embed, spare: boolean): EmbedView {
    let view = this.#views.get(embed);
    const onScreen = spare && view && this.#stage.textbox.contains(view.wrapper);
    if (!view || onScreen) {
      const { root } = this.#stage;
      const wrapper = makeElement(root, "span");
      const item = makeElement(root, embed.kind === "image" ? "img" : "span", `tktext-${embed.kind}`);
      wrapper.setAttribute("contenteditable", "false");
      view = { embed, wrapper, item: wrapper.appendChild(item) };
      if (!onScreen) this.#views.set(embed, view);
    }
    if (view.options !== embed.options) this.#configure(view);
    return view;
  }

  #configure(view: EmbedView): void {
    const { embed, item } = view;
    const { padX, padY } = (view.options = embed.options);
    item.style.margin = `${cssSize(padY ?? 0)} ${cssSize(padX ?? 0)}`;
    if (embed.kind === "window") {
      setAttribute(item, "data-stretch", !!embed.options.stretch);
      const content = embed.options.window;
      // A DOM node is placed at once, so that its line can be measured before it is shown.
      if (isNode(content) && !content.parentNode) this.#fill(view);
      return;
    }
    const { image, alt, width, height } = embed.options;
    setAttribute(item, "src", image);
    setAttribute(item, "alt", alt ?? "");
    item.draggable = false;
    // An image that fails to load ignores its size attributes, but not its style.
    Object.assign(item.style, {
      width: width == null ? "" : cssSize(width),
      height: height == null ? "" : cssSize(height),
    });
  }

  #fill(view: EmbedView): boolean {
    const { embed, item } = view;
    if (embed.kind !== "window") return false;
    const { window: given, create } = embed.options;
    const source = given ?? create ?? undefined;
    // A node can be in one place only: it stays with the peer that shows it, and comes back once free.
    const isFree =
      isNode(given) && given.parentNode !== item && !given.parentElement?.matches(".tktext .tktext-window");
    if (source === view.source && !isFree) return false;
    view.source = source;
    const content = given ?? guarded(() => create?.(this.#stage.text));
    const hosted = !isNode(content) && !!this.#host;
    if (!hosted || !view.hosted) this.#empty(view);
    view.hosted = hosted;
    if (hosted) this.#host?.render(item, content);
    else if (isNode(content) ? isFree || content !== given : typeof content === "string") item.append(content as Node);
    this.#filled.add(view);
    return true;
  }

  #empty(view: EmbedView): void {
    if (!this.#filled.delete(view)) return;
    if (view.hosted) this.#host?.remove(view.item);
    else view.item.replaceChildren();
  }

  /** Fills the windows among the items on screen, and watches their sizes. Returns those newly filled. */
  show(views: readonly EmbedView[]): Element[] {
    if (!views.length && !this.#observed.size) return [];
    // An observer that still watches a detached element makes Chromium report a resize loop.
    const shown = new Set(views.map((view) => view.item));
    for (const item of this.#observed) if (!shown.has(item)) this.#observer?.unobserve(item);
    for (const item of shown) if (!this.#observed.has(item)) this.#observer?.observe(item);
    this.#observed = shown;
    return views.filter((view) => this.#fill(view)).map((view) => view.item);
  }

  /** Lets go of the windows that have left the text, or of all. */
  sweep(all?: boolean): void {
    for (const view of this.#filled) {
      if (!all && this.#stage.core.hasEmbed(view.embed)) continue;
      this.#empty(view);
      this.#views.delete(view.embed);
    }
    if (all) this.#observer?.disconnect();
  }
}

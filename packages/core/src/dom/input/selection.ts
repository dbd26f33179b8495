import type { Range } from "../../api/places.js";
import type { Mutations } from "./mutations.js";
import type { Wiring } from "./wiring.js";

type Points = readonly [anchor: Node, anchorOffset: number, focus: Node, focusOffset: number];

function samePoint(a: Points, b: Points | undefined, at: 0 | 2): boolean {
  return a[at] === b?.[at] && a[at + 1] === b[at + 1];
}

function samePoints(a: Points, b: Points | undefined): boolean {
  return samePoint(a, b, 0) && samePoint(a, b, 2);
}

function composedRange(selection: Selection | null, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection?.getComposedRanges?.({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 follows an earlier draft, which takes the roots themselves.
    return selection?.getComposedRanges(root as GetComposedRangesOptions)[0];
  }
}

/** Keeps the browser's selection on `sel` and `insert`, and follows it when the user moves it by other means. */
export class NativeSelection {
  /** While an IME works on the DOM, the browser's selection is its own. */
  held = false;
  readonly #wiring: Wiring;
  readonly #mutations: Mutations;
  /** The browser's selection as it was when it last agreed with the widget. */
  #agreed: Points | undefined;
  /** Whether the widget or the DOM has changed since then. */
  #stale = false;
  /** What the user selected just before a draw, of which the browser has yet to tell. */
  #overtaken: Range<number> | undefined;

  constructor(wiring: Wiring, mutations: Mutations) {
    this.#wiring = wiring;
    this.#mutations = mutations;
    const { surface, editor, page } = wiring;
    const changed = (): void => {
      this.#overtaken = undefined;
      this.invalidate();
    };
    wiring.keep(
      editor.inner.observe({
        // An edit is followed by a draw, which may wait for the frame.
        edited: () => (this.#overtaken = undefined),
        loaded: changed,
        cursorSet: changed,
        retagged: ({ name }) => name === "sel" && changed(),
      }),
    );
    wiring.keep(surface.onDraw({ before: () => (this.#overtaken ??= this.#moved()), after: () => this.invalidate() }));
    // The caret that the browser places on focus is not the user's choice.
    wiring.on("focus", () => (this.#overtaken = undefined));
    wiring.listen(page, "selectionchange", () => this.read());
  }

  /** Has the selection written once the running script is done. */
  invalidate(): void {
    if (this.#stale || !this.#wiring.focused) return;
    this.#stale = true;
    void Promise.resolve().then(() => this.#stale && this.write());
  }

  /** Takes over a selection that the user has moved. */
  read(): void {
    const ends = this.#moved();
    if (!ends) return;
    const points = this.#points();
    this.#wiring.editor.select(...ends);
    this.#agreed = points;
  }

  /** Draws what is pending, and puts the browser's selection on the widget's, as far as that is drawn. */
  write(): void {
    const { surface, editor, page, live, focused } = this.#wiring;
    if (live && focused && !this.held) {
      this.#stale = true;
      if (this.#overtaken) editor.select(...this.#overtaken);
      surface.flush();
      const [anchor, head] = editor.ends();
      const end = surface.domPoint(head);
      const wanted: Points = [...(anchor === head ? end : surface.domPoint(anchor)), ...end];
      // Setting a selection that is right already would take away its touch handles.
      const now = this.#points();
      const isRight =
        now &&
        (samePoints(wanted, now) ||
          (now[0].nodeName === "#text" && String(this.#offsets(now)) === String([anchor, head])));
      if (!isRight) page.getSelection()?.setBaseAndExtent(...wanted);
      this.#agreed = isRight ? now : this.#points();
    }
    this.#stale = false;
    this.#overtaken = undefined;
  }

  /** Makes the two agree before input: the browser's if the user moved it in the text, else the widget's. */
  settle(): void {
    this.read();
    const now = this.#points();
    if (this.#stale || !now || !samePoints(now, this.#agreed)) this.write();
  }

  #offsets([anchorNode, anchorOffset, focusNode, focusOffset]: Points): Range<number> | undefined {
    const { surface } = this.#wiring;
    const anchor = surface.offsetAt(anchorNode, anchorOffset);
    const head = surface.offsetAt(focusNode, focusOffset);
    return anchor === null || head === null ? undefined : [anchor, head];
  }

  #moved(): Range<number> | undefined {
    const { surface, editor, live, focused } = this.#wiring;
    if (this.#stale || this.held || !live || !focused) return undefined;
    const now = this.#points();
    const ends = now && !samePoints(now, this.#agreed) && !this.#mutations.pending().length && this.#offsets(now);
    // jsdom puts the caret before the first line after each focus event. That is no move of the user's.
    if (!ends || samePoints(now, [surface.textbox, 0, surface.textbox, 0])) return undefined;
    const anchorStayed = samePoint(now, this.#agreed, 0);
    const headStayed = samePoint(now, this.#agreed, 2);
    // The browser's Select All stops at what is drawn.
    const all = [editor.inner.start, editor.last] as const;
    const drawn = this.#offsets([...surface.domPoint(all[0]), ...surface.domPoint(all[1])]);
    if (drawn && ends[0] <= drawn[0] && ends[1] >= drawn[1] && ends[0] < ends[1]) return all;
    // An end that did not move may stand for a place that is not drawn.
    const [anchor, head] = editor.ends();
    const collapsed = ends[0] === ends[1];
    return [
      anchorStayed && !collapsed ? anchor : editor.clamp(ends[0]),
      headStayed && !collapsed ? head : editor.clamp(ends[1]),
    ];
  }

  #points(): Points | undefined {
    const { surface, page } = this.#wiring;
    // Only Chromium gives a shadow root a selection. Safari shows what is inside one through composed ranges.
    const root = surface.textbox.getRootNode() as ShadowRoot & Partial<Pick<Document, "getSelection">>;
    const selection = root.getSelection?.() ?? page.getSelection();
    const range = root.getSelection ? undefined : composedRange(selection, root);
    if (range) {
      const start = [range.startContainer, range.startOffset] as const;
      const end = [range.endContainer, range.endOffset] as const;
      return selection?.direction === "backward" ? [...end, ...start] : [...start, ...end];
    }
    if (!selection?.anchorNode || !selection.focusNode) return undefined;
    return [selection.anchorNode, selection.anchorOffset, selection.focusNode, selection.focusOffset];
  }
}

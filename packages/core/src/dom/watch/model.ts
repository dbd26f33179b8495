import type { TagInfo } from "../../api/internals.js";
import type { TagOptions, TextOptions } from "../../api/options.js";
import type { Unsubscribe } from "../../api/places.js";
import { affectsLayout } from "../../styles/look.js";
import { sameData } from "../../values/same-data.js";
import type { Painter } from "../painter.js";

/** After this many changes between two draws, forgetting all heights costs less than keeping track. */
const MOST_TRACKED = 300;

const LINE_OPTIONS: readonly (keyof TextOptions)[] = [
  "font",
  "wrap",
  "spacing1",
  "spacing2",
  "spacing3",
  "tabs",
  "tabStyle",
  "tabSize",
  "startLine",
  "endLine",
];

/** Notes what each change to the widget leaves stale in the view. `configured` hears of new options. */
export function watchModel(painter: Painter, configured: () => void): Unsubscribe {
  const { lines, heights, metrics, viewport, stage } = painter.layout;
  const { core } = stage;
  let tracked = 0;

  function forget(from: number, to: number, length?: number): void {
    if (++tracked < MOST_TRACKED) heights.forget(from, to, length);
    else if (heights.reaches(from)) heights.clear();
  }

  function restyled(tag: TagInfo, before: Readonly<TagOptions>, from: number, to: number): void {
    const moves = affectsLayout(tag.options) || affectsLayout(before);
    if (moves) {
      forget(from, to);
      viewport.restyled(from, to);
    }
    // The sections of a long line take their paragraph's style from its start.
    const reach = moves && lines.drawn.some((block) => !block.first) ? Infinity : to;
    if (lines.touch(from, reach) || moves) painter.invalidate();
  }

  function startAfresh(): void {
    painter.layout.forgetSizes();
    lines.touch(0, Infinity);
  }

  const stops = [
    painter.onDraw({ before: () => (tracked = 0), after: () => undefined }),
    core.observe({
      edited(from, to, length): void {
        forget(from, to, length);
        painter.overlays.cursorLeans = false;
        painter.edited(from, to, length);
      },
      retagged: (tag, from, to) => restyled(tag, tag.options, from, to),
      restyled,
      embedConfigured(offset): void {
        forget(offset, offset + 1);
        lines.touch(offset, offset + 1);
        painter.invalidate();
      },
      cursorSet(): void {
        painter.overlays.cursorLeans = false;
        painter.invalidate();
      },
      configured(before): void {
        const { options } = core;
        if (LINE_OPTIONS.some((name) => !sameData(before[name], options[name]))) {
          startAfresh();
          painter.layout.rewrapped = true;
        }
        metrics.distrust();
        if (viewport.anchor < core.start) viewport.place(core.start, 0);
        if (options.follow && !before.follow) viewport.atEnd = true;
        configured();
        painter.invalidate();
      },
      loaded(): void {
        painter.edited(0, Infinity, 0);
        painter.requests = [];
        lines.held = null;
        lines.discard();
        startAfresh();
        viewport.place(core.start, viewport.inset);
        viewport.x = 0;
        viewport.atEnd = true;
        configured();
      },
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

import { type ReactNode, useCallback, useEffect, useState } from "react";
import type { Box } from "tktext";
import { useBinding, useTextEvent, useWidget } from "tktext/react";
import { locate } from "./locate.js";
import { markNames } from "./mark-lesson.js";

interface Flag {
  labels: { name: string; kind: "index" | "mark" }[];
  box: Box;
}

/** Labels the marks and the index over the text. It places them by `bbox`, so the widget holds nothing extra. */
export function Flags({ index }: { index: string }): ReactNode {
  const text = useWidget();
  const [flags, setFlags] = useState<Flag[]>([]);
  const place = useCallback(() => {
    const byPlace = new Map<string, Flag>();
    const add = (at: string, name: string, kind: "index" | "mark"): void => {
      // Nothing is drawn at "end", so its flag stands at the final newline.
      const shown = text.compare(at, "==", "end") ? text.index("end -1c") : at;
      const box = text.bbox(shown);
      if (box) byPlace.set(shown, { box, labels: [...(byPlace.get(shown)?.labels ?? []), { name, kind }] });
    };
    const { at } = locate(text, index);
    if (at) add(at, at, "index");
    for (const name of markNames(text)) add(text.index(name), name, "mark");
    setFlags([...byPlace.values()]);
  }, [text, index]);

  useEffect(() => {
    const frame = requestAnimationFrame(place);
    return () => cancelAnimationFrame(frame);
  }, [place]);
  useTextEvent(text, "change", place);
  useTextEvent(text, "mark", place);
  useTextEvent(text, "tag", place);
  useTextEvent(text, "scroll", place);
  useBinding(text, "<Configure>", place);

  return (
    <div className="play-flags" aria-hidden>
      {flags.map(({ labels, box }) => (
        <div
          key={labels[0].kind + labels[0].name}
          data-kind={labels[0].kind}
          style={{ left: box.x, top: box.y, height: box.height }}
        >
          <div>
            {labels.map(({ name, kind }) => (
              <span key={kind + name} data-kind={kind}>
                {name}
              </span>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

import type { ReactNode } from "react";
import type { DumpItem, TextWidget } from "tktext";
import { useTextState } from "tktext/react";

/** So that pasting a book does not make a table of it. */
const LIMIT = "1.0 +1000 chars";

/** Leaves out the mark `current` and joins the text around it, or the table would shift with every move of the mouse. */
function withoutPointer(items: DumpItem[]): DumpItem[] {
  const at = items.findIndex(({ key, value }) => key === "mark" && value === "current");
  if (at < 0) return items;
  const before = items[at - 1] as DumpItem | undefined;
  const after = items[at + 1] as DumpItem | undefined;
  if (before?.key !== "text" || after?.key !== "text" || before.value.endsWith("\n")) return items.toSpliced(at, 1);
  return items.toSpliced(at - 1, 3, { ...before, value: before.value + after.value });
}

export function Dump({ text }: { text: TextWidget }): ReactNode {
  const items = useTextState(text, () => withoutPointer(text.dump("1.0", LIMIT)));
  const cut = useTextState(text, () => text.compare(LIMIT, "<", "end"));
  return (
    <section className="play-pane">
      <h2>
        dump <span>{cut ? "The first 1,000 characters" : "All that the widget holds, in order"}</span>
      </h2>
      <div className="play-dump" role="region" aria-label="Dump" tabIndex={0}>
        <table>
          <tbody>
            {items.map(({ key, value, index }, i) => (
              <tr key={i} data-key={key}>
                <td>{index}</td>
                <td>{key}</td>
                <td>{key === "text" ? JSON.stringify(value) : value}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

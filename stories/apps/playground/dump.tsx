import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { useTextState } from "tktext/react";

/** So that pasting a book does not make a table of it. */
const LIMIT = "1.0 +1000 chars";

export function Dump({ text }: { text: TextWidget }): ReactNode {
  const items = useTextState(text, () =>
    text.dump("1.0", LIMIT).filter(({ key, value }) => key !== "mark" || value !== "current"),
  );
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

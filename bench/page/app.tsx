import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot, type Root } from "react-dom/client";
import type { TextWidget } from "tktext";
import { LineNumbers, TextView, useBinding, useMark, useTag, useTextEvent, useTextState } from "tktext/react";
import { host } from "./screen.js";

/** Five hooks, whose values do not change with typing in a later line. */
function FiveHooks({ text, id }: { text: TextWidget; id: number }): ReactNode {
  const mark = useMark(text, `mark${id}`, { initial: `${id + 1}.0` });
  const tag = useTag(text, `tag${id}`, { underline: true });
  const isEmpty = useTextState(text, (text) => text.compare("end-1c", "==", "1.0"));
  useTextEvent(text, "change", () => {});
  useBinding(text, `<<Command${id}>>`, () => {});
  return <span hidden>{[mark.index, tag.active, isEmpty].join()}</span>;
}

/** Renders a view with line numbers and so many hooks. */
export function renderApp(text: TextWidget, hooks = 0, children?: ReactNode): Root {
  const root = createRoot(host);
  flushSync(() =>
    root.render(
      <TextView text={text} wrap="none" aria-label="Text">
        <LineNumbers />
        {Array.from({ length: hooks / 5 }, (_, id) => (
          <FiveHooks key={id} text={text} id={id} />
        ))}
        {children}
      </TextView>,
    ),
  );
  return root;
}

export function goToLine(text: TextWidget, line: number): void {
  text.mark.set("insert", { line, char: 10 });
  text.see("insert");
  text.focus();
}

import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { TextView, useMark, useWidget } from "tktext/react";

/** Works as a child of a TextView, or anywhere with a `text` prop. */
function StatusBar({ text }: { text?: TextWidget }): ReactNode {
  const { line, char } = useMark(useWidget(text), "insert");
  return (
    <div style={{ padding: "4px 10px", borderTop: "1px solid var(--tk-border)", color: "var(--tk-muted)" }}>
      Ln {line}, Col {char + 1}
    </div>
  );
}

interface Props {
  /** Whether the child is rendered. */
  statusBar: boolean;
}

export function WithStatusBar({ statusBar }: Props): ReactNode {
  return (
    <TextView
      defaultValue={"The bar below is a child of the view.\nIt finds the widget by itself."}
      height={4}
      aria-label="Draft"
    >
      {statusBar && <StatusBar />}
    </TextView>
  );
}

import { type ReactNode, useLayoutEffect, useState } from "react";
import type { TextWidget } from "tktext";
import { useTextEvent, useTextState } from "tktext/react";

function limitsOf(peer: TextWidget): { first: number; last: number } {
  const first = peer.cget("startLine") ?? 1;
  return { first, last: (peer.cget("endLine") ?? first + peer.lineCount) - 1 };
}

/** `endLine` is the line just after the last. */
function limit(peer: TextWidget, first: number, last: number): void {
  peer.configure({ startLine: first, endLine: last + 1 });
}

/** The lines of the whole text that a peer holds. They move as lines come and go above and among them. */
export function useLimits(peer: TextWidget): { first: number; last: number } {
  return useTextState(peer, limitsOf);
}

export function limitToSelection(excerpt: TextWidget, from: TextWidget): void {
  const above = limitsOf(from).first - 1;
  limit(excerpt, above + from.position("sel.first").line, above + from.position("sel.last -1c").line);
}

/** Tints the excerpt's lines in another peer. The tag is local, so the excerpt itself stays plain. */
export function useRangeTint(text: TextWidget, excerpt: TextWidget): void {
  function tint(): void {
    const { first, last } = limitsOf(excerpt);
    text.batch(() => {
      text.tag.configure("excerpt", { local: true, background: "var(--excerpt)" });
      text.tag.remove("excerpt", "1.0", "end");
      text.tag.add("excerpt", `${first}.0`, `${last + 1}.0`);
    });
  }
  useLayoutEffect(tint, [text, excerpt]);
  useTextEvent(text, "change", tint);
  useTextEvent(excerpt, "configure", tint);
}

export function RangeFields({ excerpt, lineCount }: { excerpt: TextWidget; lineCount: number }): ReactNode {
  const limits = useLimits(excerpt);
  // An excerpt whose lines were deleted has no numbers to show. The one not yet given is that end of the text.
  const empty = limits.last < limits.first;
  const { first, last } = empty ? { first: 1, last: lineCount } : limits;
  return (
    <span className="split-range">
      lines
      <LineField
        label="First line"
        value={empty ? "" : first}
        min={1}
        max={last}
        onChange={(line) => limit(excerpt, line, last)}
      />
      to
      <LineField
        label="Last line"
        value={empty ? "" : last}
        min={first}
        max={lineCount}
        onChange={(line) => limit(excerpt, first, line)}
      />
    </span>
  );
}

interface LineFieldProps {
  label: string;
  value: number | "";
  min: number;
  max: number;
  onChange: (line: number) => void;
}

/** Applies a valid number at once, and lets any other stand until the focus leaves. */
function LineField({ label, value, onChange, ...bounds }: LineFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      {...bounds}
      className="app-input"
      style={{ width: `calc(${String(bounds.max).length}ch + 32px)` }}
      type="number"
      required
      placeholder="–"
      aria-label={label}
      aria-invalid={draft !== undefined}
      value={draft ?? value}
      onBlur={() => setDraft(undefined)}
      onChange={({ target }) => {
        setDraft(target.validity.valid ? undefined : target.value);
        if (target.validity.valid) onChange(target.valueAsNumber);
      }}
    />
  );
}

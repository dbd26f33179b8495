import type { ReactNode } from "react";
import { LineNumbers, TextView } from "tktext/react";

const STEPS = `Click a number to select its line, or drag over several.
A line that is too long for the view wraps into several rows, and still has only the one number, beside its first row.
The cursor's line is marked.
Copying never takes the numbers.`;

const FORMATS = {
  plain: undefined,
  padded: (line: number) => String(line).padStart(3, "0"),
  relative: (line: number, current: number) => String(Math.abs(line - current) || line),
};

interface Props {
  /** Which function is passed as `format`. It gets the line and the cursor's line, and gives the label. */
  format: "plain" | "padded" | "relative";
  /** A colour, passed through `style`. */
  color?: string;
}

export function Numbered({ format, color }: Props): ReactNode {
  return (
    <TextView defaultValue={STEPS} height={7} aria-label="Steps">
      <LineNumbers format={FORMATS[format]} style={{ color }} />
    </TextView>
  );
}

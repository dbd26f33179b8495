import { EDITORS, type Entry, FOR_SCALE, type Row } from "../table.js";

/** For each editor or setting, the figures of each of its runs. */
export type Runs = Map<string, number[][]>;

type Figures = Map<string, number>;

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function medians(runs: Runs, row: number): Figures {
  return new Map([...runs].map(([column, figures]) => [column, median(figures.map((run) => run[row]))]));
}

/** The figure of the best JavaScript peer, or Infinity. */
export function bestPeer(figures: Figures): number {
  return Math.min(
    ...[...figures].filter(([editor]) => editor !== "tktext" && !FOR_SCALE.includes(editor)).map(([, it]) => it),
  );
}

export function format(value: number, unit = ""): string {
  if (!Number.isFinite(value)) return "";
  const digits = value >= 100 || Number.isInteger(value) ? 0 : value >= 10 ? 1 : 2;
  return `${value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`.trim();
}

/** The cells that compare a row with its target. */
function judge({ lead, growth, atMost, unit }: Row, figures: Figures): Record<string, string> {
  const [first, ...others] = figures.values();
  const own = figures.get("tktext") ?? NaN;
  const ratio = growth ? Math.max(...others) / first : bestPeer(figures) / own;
  const cells: Record<string, string> = Number.isFinite(ratio) ? { Ratio: `${ratio.toFixed(2)}×` } : {};
  const verdict = (Target: string, met: boolean): typeof cells => ({ ...cells, Target, Met: met ? "yes" : "**no**" });
  if (growth) return verdict(`≤ ${growth}×`, ratio <= growth);
  if (lead && cells.Ratio) return verdict(`${lead}×`, ratio >= lead);
  if (atMost !== undefined && figures.has("tktext")) return verdict(`≤ ${format(atMost, unit)}`, own <= atMost);
  return cells;
}

function markdown(rows: Record<string, string>[], heads: string[]): string {
  const used = heads.filter((head) => rows.some((row) => row[head]));
  const lines = [used, ...rows.map((row) => used.map((head) => row[head] ?? ""))];
  const widths = used.map((_, n) => Math.max(3, ...lines.map((line) => line[n].length)));
  const rule = widths.map((width, n) => (n ? ":".padStart(width, "-") : "-".repeat(width)));
  const pad = (cell: string, n: number): string => (n ? cell.padStart(widths[n]) : cell.padEnd(widths[n]));
  return lines
    .toSpliced(1, 0, rule)
    .map((line) => `| ${line.map(pad).join(" | ")} |`)
    .join("\n");
}

/** The medians as Markdown: a table of the editors, one for each set of settings, and one of the limits. */
export function report(results: Map<Entry, Runs>): string {
  const tables = new Map<string, { columns: string[]; rows: Record<string, string>[] }>();
  for (const [{ name, editors, settings, rows }, runs] of results) {
    const key = settings ? name : editors.length > 1 ? "editors" : "limits";
    const table = tables.get(key) ?? { columns: settings ? Object.keys(settings) : Object.values(EDITORS), rows: [] };
    tables.set(key, table);
    rows.forEach((row, n) => {
      const figures = medians(runs, n);
      const cells = [...figures].map(([column, value]) => [EDITORS[column] ?? column, format(value, row.unit)]);
      table.rows.push({ Case: row.label, ...Object.fromEntries(cells), ...judge(row, figures) });
    });
  }
  return [...tables.values()]
    .map(({ columns, rows }) => markdown(rows, ["Case", ...new Set(columns), "Ratio", "Target", "Met"]))
    .join("\n\n");
}

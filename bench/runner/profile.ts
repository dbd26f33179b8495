export interface Profile {
  nodes: { id: number; callFrame: { functionName: string; lineNumber: number }; children?: number[] }[];
  samples?: number[];
}

const SHOWN = 25;

/** Where the bundler says that each line of a bundle came from. */
function sourcesOf(script: string): string[] {
  let source = "";
  return script
    .split("\n")
    .map((line) => (source = /^ {2}\/\/ \S*?([^/]+\/[^/]+\.[jt]sx?)$/.exec(line)?.[1] ?? source));
}

/** The functions that took most of a profile, by themselves and with what they called. */
export function summarize({ nodes, samples = [] }: Profile, script: string): string {
  const sources = sourcesOf(script);
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node.id])));
  const names = new Map(
    nodes.map(({ id, callFrame: { functionName, lineNumber } }) => [
      id,
      `${functionName || "(anonymous)"} ${sources[lineNumber] ?? ""}`.trim(),
    ]),
  );
  const busy = samples.filter((id) => names.get(id) !== "(idle)");
  const own = new Map<string, number>();
  const total = new Map<string, number>();
  const count = (counts: Map<string, number>, name: string): unknown => counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const sample of busy) {
    count(own, names.get(sample)!);
    const stack = new Set<string>();
    for (let id = sample; parents.has(id); id = parents.get(id)!) stack.add(names.get(id)!);
    for (const name of stack) count(total, name);
  }
  const top = (counts: Map<string, number>): string[] =>
    [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, SHOWN)
      .map(([name, hits]) => `${((100 * hits) / busy.length).toFixed(1).padStart(5)}% ${name}`.padEnd(64));
  const right = top(total);
  const rows = top(own).map((left, n) => left + right[n].trimEnd());
  return [`${"  Own".padEnd(64)}  With callees`, ...rows].join("\n");
}

export interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and of CPU time. */
  dur?: number;
  tdur?: number;
  args?: { name?: string; data?: { functionName?: string } };
}

export const TASK_CATEGORIES = ["disabled-by-default-devtools.timeline"];
export const DETAIL_CATEGORIES = [...TASK_CATEGORIES, "devtools.timeline"];

function onMainThread(events: TraceEvent[]): TraceEvent[] {
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const threads = events.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf);
  return events.filter((event) => threads.includes(threadOf(event)));
}

/** The longest task of the page, in ms of CPU time and by the clock. */
export function longestTask(events: TraceEvent[]): [cpu: number, clock: number] {
  const tasks = onMainThread(events).filter(({ name }) => name === "RunTask");
  if (!tasks.length) throw new Error("The trace holds no task.");
  const longest = (clock: "dur" | "tdur"): number => tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0);
  return [longest("tdur") / 1000, longest("dur") / 1000];
}

/** The tasks, calls and collections that took most CPU time. */
export function longestEvents(events: TraceEvent[]): string {
  return onMainThread(events)
    .sort((a, b) => (b.tdur ?? 0) - (a.tdur ?? 0))
    .slice(0, 15)
    .map(({ name, tdur = 0, args }) => `${(tdur / 1000).toFixed(1)} ms ${name} ${args?.data?.functionName ?? ""}`)
    .join("\n");
}

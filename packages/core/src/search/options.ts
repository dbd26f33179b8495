import { checkFields } from "../values/records.js";

/** The switches that say what matches, as against where and in which order. */
export const MATCH_SWITCHES = "regexp noCase noLineStop wholeWord elide";

/** Refuses an unknown option, and a switch that is no boolean. Whoever uses the `others` checks them. */
export function checkSwitches<T extends object>(options: T, switches: string, others: readonly string[] = []): T {
  const types: Record<string, string> = {};
  for (const name of switches.split(" ")) types[name] = "a boolean";
  for (const name of others) types[name] = "";
  return checkFields(options, "search option", types);
}

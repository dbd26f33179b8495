import { refuse } from "../api/errors.js";

/** The switches that say what matches, as against where and in which order. */
export const MATCH_SWITCHES = "regexp noCase noLineStop wholeWord elide";

/** Refuses an unknown option, and a switch that is no boolean. Whoever uses the `others` checks them. */
export function checkSwitches<T extends object>(options: T, switches: string, others: readonly string[] = []): T {
  if (typeof options !== "object" || !options || Array.isArray(options))
    refuse("option", options, "an object", "options");
  const names = switches.split(" ");
  for (const [name, value] of Object.entries(options)) {
    if (others.includes(name)) continue;
    if (!names.includes(name)) refuse("option", name, `one of ${[...names, ...others].join(", ")}`);
    if (typeof (value ?? false) !== "boolean") refuse("option", value, "true or false", name);
  }
  return options;
}

import type { ArgTypes } from "@storybook/react-vite";
import declarations from "../packages/core/src/api/options.ts?raw";

type Row = ArgTypes[string];

const OPTION = /\/\*\* (.+) \*\/\n +(\w+): (.+);/g;

const CONTROLS: Record<string, Row["control"]> = {
  boolean: "boolean",
  Color: "color",
  Distance: { type: "range", min: 0, max: 24 },
  Font: "text",
};

/** The strings that a type allows, if it allows nothing else. */
function choicesOf(type: string): string[] | undefined {
  const spelled = new RegExp(`export type ${type.replace(/\W/g, "")} = (.+);`).exec(declarations)?.[1] ?? type;
  return /^"\w+"( \| "\w+")+$/.test(spelled) ? spelled.replaceAll('"', "").split(" | ") : undefined;
}

/**
 * A row for each option of a tag or a widget. The words and types are read from the library's declarations,
 * so they cannot drift. An option's control follows from its type, unless `controls` has one for it.
 */
export function optionTable(own: "TagSettings" | "WidgetSettings", controls: Record<string, Row> = {}): ArgTypes {
  const rows: ArgTypes = {};
  for (const group of ["Appearance", own]) {
    const body = new RegExp(`export interface ${group} \\{[^]*?\\n\\}`).exec(declarations)![0];
    for (const [, description, name, type] of body.matchAll(OPTION)) {
      const options = choicesOf(type);
      const control = options ? "inline-radio" : (CONTROLS[type] ?? false);
      rows[name] = { description, options, control, table: { type: { summary: type } }, ...controls[name] };
    }
  }
  return rows;
}

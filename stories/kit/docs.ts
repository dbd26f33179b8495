import "./demo.css";

/** The parameters that show an example's own file as its source, ready to copy, under a few words. */
export function source(code: string, description?: string): { docs: object } {
  return {
    docs: {
      description: { component: description },
      source: { code, language: "tsx" },
      canvas: { sourceState: "shown" },
    },
  };
}

/** The same, for a story that takes none of its page's controls. Its panel opens at the code. */
export function example(code: string): object {
  return { ...source(code), controls: { disable: true }, interactions: { disable: true } };
}

/** A `<TextView>` with the given props, as one would write it. A function goes by a name, since a build minifies it. */
export function textViewCode(props: object): string {
  const lines = Object.entries(props).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined || value === false) return [];
    if (value === true) return name;
    if (typeof value === "function") return `${name}={${name.replace(/^on/, "handle")}}`;
    const literal = JSON.stringify(value);
    return typeof value === "string" && !literal.includes("\\") ? `${name}=${literal}` : `${name}={${literal}}`;
  });
  return ["<TextView", ...lines.map((line) => `  ${line}`), "/>"].join("\n");
}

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

/** The same, for a story that takes none of its page's controls. */
export function example(code: string): { docs: object; controls: object } {
  return { ...source(code), controls: { disable: true } };
}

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

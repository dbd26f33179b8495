/** The parameters of an app's story: it fills the canvas, and the Code panel shows its files, the given one first. */
export function appParameters(files: Record<string, string>, first: string): object {
  const code = Object.keys(files)
    .sort((a, b) => Number(b === first) - Number(a === first))
    .map((path) => `// ----- ${path} -----\n\n${files[path]}`)
    .join("\n");
  return {
    layout: "fullscreen",
    controls: { disable: true },
    interactions: { disable: true },
    docs: { source: { code, language: "tsx" } },
  };
}

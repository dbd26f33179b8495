import type { TextWidget } from "tktext";

const ALIGNMENTS = ["top", "center", "bottom", "baseline"] as const;

function picture(color: string, height: number): string {
  const shape = `<rect width="28" height="${height}" rx="5" fill="${color}"/>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="28" height="${height}">${shape}</svg>`)}`;
}

/** One row of images and one of windows, each beside a tall image that gives it room. */
export function embedEveryWay(text: TextWidget): void {
  text.insert("end", "Images ");
  text.image.create("end", { image: picture("#4b8dff", 72), alt: "A tall bar", padY: 4 });
  for (const align of ALIGNMENTS) {
    text.insert("end", ` ${align}`);
    text.image.create("end", { image: picture("#f5a623", 20), alt: "A short bar", align, padX: 4, padY: 4 });
  }
  text.insert("end", "\nWindows");
  text.image.create("end", { image: picture("#4b8dff", 72), alt: "A tall bar", padY: 4 });
  for (const align of ALIGNMENTS)
    text.window.create("end", { window: <button>{align}</button>, align, padX: 4, padY: 4 });
  text.window.create("end", { window: <button>stretch</button>, stretch: true, padX: 4, padY: 4 });
}

import type { TextWidget } from "tktext";
import { inheritAlignment } from "./alignment.js";

const WIDEST = 660;

export function isImage(file: File): boolean {
  return file.type.startsWith("image/");
}

function dataURL(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

/** Puts an image at the cursor. It is a data URL, so it is saved and exported with the text. */
export async function insertImage(text: TextWidget, file: File): Promise<void> {
  const picture = new Image();
  picture.src = await dataURL(file);
  await picture.decode();
  const width = Math.min(picture.width, WIDEST);
  const height = Math.round((picture.height * width) / picture.width);
  const alt = file.name.replace(/\.\w+$/, "");
  text.batch(() => {
    const at = text.index("insert");
    text.image.create(at, { image: picture.src, alt, width, height, align: "baseline" });
    inheritAlignment(text, at, "insert");
  });
  text.see("insert");
  text.focus();
}

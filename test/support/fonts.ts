import "@fontsource/dejavu-mono/400.css";
import "@fontsource/dejavu-mono/400-italic.css";
import "@fontsource/dejavu-mono/700.css";
import "@fontsource/dejavu-sans/400.css";
import "@fontsource/dejavu-sans/700.css";
import "@fontsource/unifont/400.css";

// Fonts from npm, so that no measurement depends on what the machine has installed.

export const MONO = "DejaVu Mono";
/** Proportional, with Hebrew and Arabic. */
export const SANS = "DejaVu Sans";
/** 8 by 16 pixels at a size of 16, and twice as wide for CJK. */
export const UNIFONT = "Unifont";

/** Resolves once every face of these families can be drawn. */
export async function loadFonts(...families: string[]): Promise<void> {
  const faces = [...document.fonts].filter((face) => families.includes(face.family.replaceAll('"', "")));
  if (faces.length < families.length) throw new Error(`The tests have no font among ${families.join(", ")}`);
  await Promise.all(faces.map((face) => face.load()));
}

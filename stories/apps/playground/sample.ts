import { createText, type TagOptions, type TextWidget } from "tktext";

/** Several set the same option, so that their order shows. */
export const TAGS: Record<string, TagOptions> = {
  sun: { background: "light-dark(#fde68a, #5c4a0c)" },
  sea: { background: "light-dark(#b5ecdf, #10504a)" },
  loud: { font: { weight: "bold" }, foreground: "light-dark(#a51d26, #ffb4ad)" },
  hidden: { elide: true },
};

export function createSample(): TextWidget {
  const text = createText(`The tide came in at seven.
The boats stood up out of the mud,
turned to face the open water,
and waited to be asked.`);
  for (const [name, options] of Object.entries(TAGS)) text.tag.configure(name, options);
  text.tag.add("sun", "3.0", "3.23");
  text.tag.add("sea", "3.15", "3.29");
  text.tag.add("loud", "1.4", "1.8");
  text.mark.set("buoy", "4.11");
  text.mark.set("insert", "1.20");
  return text;
}

import { createText, type Run, type TextWidget } from "tktext";
import shore from "./shore.svg?inline";
import { defineStyles, type StyleName } from "./styles.js";

const run = (text: string, ...tags: StyleName[]): Run => ({ text, tags });

const RUNS = [
  run("A morning in the rock pools", "largest size", "bold", "align center"),
  run("\n", "align center"),
  run("Field notes from the lowest tide of the spring", "italic", "text grey", "align center"),
  run("\n\n", "align center"),
  run("Twice a month the sea draws back further than usual, and for "),
  run("about ninety minutes", "bold"),
  run(" you can walk on its floor. We marked out 4\u00a0m"),
  run("2", "superscript"),
  run(" below the lighthouse and counted "),
  run("everything that moved", "highlight yellow"),
  run(", and a good deal that did not.\n"),
  run("What we found", "larger size", "bold"),
  run("\nEleven "),
  run("beadlet anemones", "text red", "bold"),
  run(", shut tight; a "),
  run("shore crab", "text green", "bold"),
  run(", "),
  run("Carcinus maenas", "italic"),
  run(", with opinions; and one "),
  run("blue-rayed limpet", "text blue", "bold"),
  run(" on a frond of kelp. The tally is in "),
  run("pools.csv", "code"),
  run(". If you go, "),
  run("put every stone back", "underline"),
  run(" the way up that you found it.\n"),
  run(
    "Select some words and try the toolbar, or paste in a picture.",
    "small size",
    "italic",
    "text grey",
    "align right",
  ),
  run("\n", "align right"),
];

export function createSample(): TextWidget {
  const text = createText("", {
    wrap: "word",
    font: { family: "Charter, Georgia, 'Times New Roman', serif", size: 18 },
    spacing3: 10,
    padX: "clamp(18px, 7vw, 80px)",
  });
  defineStyles(text);
  text.insert("1.0", RUNS);
  text.image.create("3.0", {
    image: shore,
    alt: "A lighthouse on the rocks at dawn",
    width: 660,
    height: 175,
    padY: 6,
  });
  text.mark.set("insert", "4.end");
  text.edit.reset();
  text.edit.modified(false);
  return text;
}

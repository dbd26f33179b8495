import { createText, type TagOptions } from "tktext";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { failOnConsole } from "../../support/quiet-console.js";
import { ime, mouse } from "../../support/browser-input.js";
import { nextFrame, show } from "../../support/browser-page.js";
import { square } from "../view/views.js";
import { expectScreenToAgree } from "./agreement.js";
import { createDice, type Dice } from "./dice.js";

// A longer run: VITE_MONKEY_STEPS=20000 npx vitest run --project browser monkey

const STEPS = Number(import.meta.env.VITE_MONKEY_STEPS ?? 400);
const FIRST_SEED = Number(import.meta.env.VITE_MONKEY_SEED ?? 1);
const STEPS_A_TEXT = 200;

const WORDS = [
  "a",
  "the",
  "harbour",
  "lighthouse",
  "été",
  "日本語",
  "😀",
  "e\u0301",
  "שלום",
  "12.5",
  "\t",
  "x".repeat(70),
];
const KEYS = [
  ...["a", "xyz", " ", "{Enter}", "{Tab}", "{Backspace}", "{Delete}", "{Home}", "{End}", "{PageDown}", "{PageUp}"],
  ...["{ArrowLeft}", "{ArrowRight}", "{ArrowUp}", "{ArrowDown}"].flatMap((key) => [key, `{Shift>}${key}{/Shift}`]),
  ...["z", "y", "x", "c", "v", "{Backspace}", "{Home}", "{End}"].map((key) => `{Control>}${key}{/Control}`),
];
const TAGS: Record<string, TagOptions> = {
  hidden: { elide: true },
  big: { font: { size: 26 }, undo: true },
  marked: { background: "yellow", relief: "raised", borderWidth: 1 },
  indented: { lmargin1: 30, lmargin2: 10, spacing1: 4, spacing2: 4, justify: "center" },
  unwrapped: { wrap: "none", tabs: [{ at: 90, align: "right" }] },
  raised: { offset: 5 },
};

const words = (dice: Dice, count: number) => Array.from({ length: count }, () => dice.pick(WORDS)).join(" ");
const lines = (dice: Dice, count: number) =>
  Array.from({ length: count }, () => words(dice, dice.int(0, 14))).join("\n");

failOnConsole();

const seeds = Array.from({ length: Math.ceil(STEPS / STEPS_A_TEXT) }, (_, i) => FIRST_SEED + i);

test.for(seeds)(
  "the screen agrees with the model, and all can be undone (seed %i)",
  { timeout: 600_000 },
  async (seed) => {
    const dice = createDice(seed);
    const first = `${lines(dice, 60)}\n${"long line of words ".repeat(seed % 2 ? 1000 : 1)}\n${lines(dice, 60)}`;
    // Only in a tall view does a page reuse the lines' elements.
    const { text, view } = show(createText(first, { height: seed % 3 === 2 ? 26 : 14 }), {}, { lineNumbers: true });
    const { element } = view;
    const scroller = element.querySelector(".tktext-scroller")!;
    const peer = text.peer.create();
    for (const [name, options] of Object.entries(TAGS)) text.tag.configure(name, options);

    const anywhere = () => `${dice.int(1, text.lineCount)}.${dice.int(0, 30)}`;
    const place = () =>
      text.index(dice.pick([anywhere(), "insert", "@0,0", `@${dice.int(0, 500)},${dice.int(0, 300)}`]));
    const range = (from = place()) => [from, `${from} +${dice.pick([1, 3, 20, 90, 600])}c`] as const;
    const spot = () => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: left + dice.int(5, width - 20), y: top + dice.int(8, height - 20) };
    };
    const tag = () => dice.pick(Object.keys(TAGS));
    const key = () => userEvent.keyboard(dice.pick(KEYS));
    const moves: Record<string, () => unknown> = {
      key,
      key2: key,
      key3: key,
      key4: key,
      async compose() {
        await ime.compose("に");
        if (dice.int(0, 1)) await moves[dice.pick(["peerInserts", "peerDeletes", "tag", "scroll", "resize"])]();
        await ime.compose("にほ");
        await (dice.int(0, 3) ? ime.commit("日本") : ime.compose(""));
      },
      async paste() {
        await navigator.clipboard.writeText(lines(dice, dice.int(1, 30)));
        await userEvent.keyboard("{Control>}v{/Control}");
      },
      click: () => mouse.click(spot(), { clickCount: dice.pick([1, 1, 2, 3]) }),
      drag: () => (text.tag.remove("sel", "1.0", "end"), mouse.drag(spot(), spot())),
      scroll: () => scroller.scrollBy(dice.int(-300, 300), dice.pick([-2000, -200, -30, 30, 200, 2000])),
      see: () => text.see(anywhere()),
      resize: () =>
        Object.assign(element.style, { width: `${dice.int(200, 900)}px`, height: `${dice.int(100, 500)}px` }),
      wrap: () => text.configure({ wrap: dice.pick(["none", "char", "word"] as const) }),
      tag: () => text.tag.add(tag(), ...range()),
      untag: () => text.tag.remove(tag(), ...range()),
      elide: () => text.tag.configure("hidden", { elide: dice.int(0, 2) > 0 }),
      image: () => text.image.create(place(), { image: square("teal"), width: 20, height: dice.int(8, 60) }),
      peerInserts: () => peer.insert(place(), lines(dice, dice.int(1, 4))),
      peerDeletes: () => peer.delete(...range()),
      undo: () => (dice.int(0, 2) ? text.edit.undo() : text.edit.redo()),
    };

    const played: string[] = [];
    while (played.length < STEPS_A_TEXT) {
      const move = dice.pick(Object.keys(moves));
      played.push(move);
      await moves[move]();
      await nextFrame();
      try {
        expectScreenToAgree(text, element);
        expect(peer.value).toBe(text.value);
        expect(text.value, "half a surrogate pair").not.toMatch(/\p{Surrogate}/u);
      } catch (cause) {
        throw new Error(`Step ${played.length}, after ${played.slice(-4).join(", ")}`, { cause });
      }
    }

    while (text.edit.undo());
    expect(text.value).toBe(first);
    expect(text.image.names()).toEqual([]);
    await nextFrame();
    expectScreenToAgree(text, element);
  },
);

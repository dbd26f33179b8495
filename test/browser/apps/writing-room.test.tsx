import fc from "fast-check";
import { createText } from "tktext";
import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { WordCounter } from "../../../stories/apps/writing-room/word-counter.js";
import { WritingRoom } from "../../../stories/apps/writing-room/writing-room.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, lines, pickable, role, shown, start } from "./desk.js";

failOnConsole();

test("a draft is started, counted and saved from the keyboard", async () => {
  const saved = await pickable("draft.txt");
  await start(<WritingRoom />);
  await expectAccessible();
  await shortcut("{Alt>}n{/Alt}");
  await expect.element(page.getByText("0 words", { exact: true })).toBeVisible();
  await userEvent.keyboard("It wasn't late - yet.{Enter}Go");
  await expect.element(page.getByText("5 words", { exact: true })).toBeVisible();
  await shortcut("{Alt>}n{/Alt}");
  await expect.element(role("button", "Save")).toHaveFocus();
  await userEvent.keyboard("{Enter}");
  await expect.poll(shown).toEqual([""]);
  expect(await saved()).toBe("It wasn't late - yet.\nGo");
  await shortcut("o");
  await expect.element(page.getByText("5 words", { exact: true })).toBeVisible();
});

test("a row holds 64 characters", async () => {
  await start(<WritingRoom />);
  await shortcut("a");
  await userEvent.keyboard("x".repeat(64) + "{Enter}" + "x".repeat(65));
  await expect.poll(() => shown()[1]).toHaveLength(65);
  const [full, over] = lines().map((line) => line.offsetHeight);
  expect(Math.round(over / full)).toBe(2);
});

test("the count is that of the whole text after any batch of edits, and after its undo", () => {
  const words = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n"), maxLength: 20 });
  const batches = fc.array(fc.array(fc.tuple(fc.nat(30), fc.nat(8), words), { maxLength: 4 }));
  const property = fc.property(words, batches, (initial, batches) => {
    const text = createText(initial);
    const counter = new WordCounter(text);
    text.on("change", ({ changes }) => counter.update(changes));
    const check = () => expect(counter.total).toBe(text.value.split(/\s/).filter(Boolean).length);
    for (const edits of batches) {
      text.batch(() =>
        edits.forEach(([at, length, insert]) => text.replace({ offset: at }, { offset: at + length }, insert)),
      );
      check();
    }
    while (text.edit.undo()) check();
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test("an edit makes the counter read only its own lines", () => {
  const text = createText("one two\n".repeat(10_000));
  const counter = new WordCounter(text);
  text.on("change", ({ changes }) => counter.update(changes));
  const get = vi.spyOn(text, "get");
  text.insert("5000.1", "\n");
  expect(get.mock.results.map(({ value }) => value)).toEqual(["o\nne two"]);
  expect(counter.total).toBe(20_001);
});

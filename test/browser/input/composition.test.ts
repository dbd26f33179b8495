import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { ime, mouse } from "../../support/browser-input.js";
import { addToPage, nextFrame, numberedLines, show } from "../../support/browser-page.js";

async function compose(...updates: string[]) {
  for (const update of updates.slice(0, -1)) await ime.compose(update);
  await ime.commit(updates.at(-1) ?? "");
}

test("a composition survives a listener that re-tags on each change, and one undo removes it", async () => {
  const { text, screen } = show("ab");
  const values: string[] = [];
  text.tag.configure("red", { foreground: "red" });
  text.tag.add("red", "1.0");
  text.mark.set("insert", "1.1");
  text.on("change", () => {
    values.push(text.value);
    text.tag.toggle("red", "1.0", "1.2");
  });
  await ime.compose("n");
  await nextFrame();
  await compose("ni", "你");
  expect([values, await screen(), text.index("insert")]).toEqual([["anb", "anib", "a你b"], "a你b", "1.2"]);
  await userEvent.keyboard("{Control>}z{/Control}");
  expect([await screen(), text.edit.canUndo()]).toEqual(["ab", false]);
});

test("a peer's edit during a composition is kept, and the next composition works", async () => {
  const { text, screen } = show("ab");
  text.mark.set("insert", "1.2");
  await ime.compose("n");
  text.peer.create().insert("1.0", "X");
  await nextFrame();
  await compose("ni", "你");
  expect([text.value, await screen()]).toEqual(["Xab你", "Xab你"]);
  await compose("hao", "好");
  expect([text.value, await screen()]).toEqual(["Xab你好", "Xab你好"]);
});

test.each([
  ["an empty text", "", "1.0", "1.0", "é"],
  ["an empty line", "a\n\nb", "2.0", "2.0", "a\né\nb"],
  ["a selected word", "one two three", "1.4", "1.7", "one é three"],
  ["a whole line", "one\ntwo", "2.0", "2.3", "one\né"],
  ["several lines", "one\ntwo\nthree", "1.1", "3.2", "oéree"],
  ["more than is drawn", numberedLines(5000), "1.1", "5000.5", "lé5000"],
])("a dead key in %s", async (_, value, from, to, wanted) => {
  const { text, screen } = show(value);
  text.tag.add("sel", from, to);
  text.mark.set("insert", to);
  await compose("´", "é");
  expect([text.value, await screen()]).toEqual([wanted, wanted]);
  text.edit.undo();
  expect([text.value === value, text.edit.canUndo()]).toEqual([true, false]);
});

test.each(["platform", "tk"] as const)(
  "under keymap %s, composing the selected text again deselects it",
  async (keymap) => {
    const { text } = show("a", { keymap });
    text.tag.add("sel", "1.0");
    await compose("a", "a");
    await userEvent.keyboard("b");
    expect(text.value).toBe("ab");
  },
);

test("a cancelled composition leaves nothing", async () => {
  const { text, screen } = show("");
  await ime.compose("ni");
  await ime.compose("");
  await userEvent.keyboard("a");
  expect([text.value, await screen()]).toEqual(["a", "a"]);
});

test("Korean commits a syllable and starts the next in one stroke", async () => {
  const { text, screen } = show("");
  await compose("ㅎ", "하", "한", "하");
  await compose("나", "나");
  expect([text.value, await screen()]).toEqual(["하나", "하나"]);
});

test("Android composes a word that is there already", async () => {
  const { text, screen } = show("say helo now");
  text.mark.set("insert", "1.8");
  await ime.compose("helo", { replacementStart: 4, replacementEnd: 8 });
  await compose("hel", "hell", "hello");
  expect([text.value, await screen(), text.index("insert")]).toEqual(["say hello now", "say hello now", "1.9"]);
});

test("composing beside hidden text and an image keeps both", async () => {
  const { text } = show("aHIDDENb");
  text.tag.configure("hide", { elide: true });
  text.tag.add("hide", "1.1", "1.7");
  text.window.create("1.8", { window: document.createElement("meter") });
  for (const place of ["1.9", "1.7", "1.1"]) {
    text.mark.set("insert", place);
    await compose("n", "ni", "你");
  }
  expect([text.value, text.window.names().length]).toEqual(["a你HIDDEN你b你", 1]);
});

test("a composition starts at a cursor that is scrolled away, and goes on while the view scrolls", async () => {
  const { text } = show(numberedLines(50_000));
  text.mark.set("insert", "10.4");
  text.see("40000.0");
  await nextFrame();
  await ime.compose("n");
  expect(text.bbox("insert")).not.toBeNull();
  text.see("40000.0");
  await nextFrame();
  await compose("ni", "你");
  expect([text.get("9.0", "11.end"), text.lineCount]).toEqual(["line 9\nline你 10\nline 11", 50_000]);
});

test("a click or a loss of focus keeps what was composed", async () => {
  const { text, spot, screen } = show("ab\ncd");
  await ime.compose("ni");
  await mouse.click(spot("2.1"));
  await ime.compose("ha");
  addToPage("button").focus();
  expect([text.value, await screen()]).toEqual(["niab\nchad", "niab\nchad"]);
});

test("clearing the text ends a composition", async () => {
  const { text, screen } = show("");
  await ime.compose("hello");
  text.setValue("");
  expect(await screen()).toBe("");
  await compose("n", "你");
  expect([text.value, await screen()]).toEqual(["你", "你"]);
});

test.each(["state", "tag"])("a read-only %s refuses a composition", async (kind) => {
  const { text, screen } = show("ab", kind === "state" ? { state: "readonly" } : {});
  text.tag.configure("lock", { readOnly: kind === "tag" });
  text.tag.add("lock", "1.0", "1.2");
  text.mark.set("insert", "1.1");
  await compose("n", "ni", "你");
  expect([text.value, await screen()]).toEqual(["ab", "ab"]);
});

test("<<Typed>> covers composed text", async () => {
  const { text } = show("");
  text.tag.configure("bold", { font: { weight: "bold" }, undo: true });
  text.bind("<<Typed>>", ({ index }) => text.tag.add("bold", index, "insert"));
  await compose("n", "ni", "你h", "你好");
  expect(text.tag.ranges("bold")).toEqual([["1.0", "1.2"]]);
  text.edit.undo();
  expect(text.value).toBe("");
});

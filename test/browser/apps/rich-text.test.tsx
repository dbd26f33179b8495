import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { RichText } from "../../../stories/apps/rich-text/rich-text.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, lines, pickable, role, shown, start, styleOf } from "./desk.js";

failOnConsole();

const alignments = () => lines().map((line) => getComputedStyle(line).textAlign);

async function startEmpty() {
  await start(<RichText />);
  await role("button", "New").click();
  await expect.poll(shown).toEqual([""]);
}

async function colour(menu: string, name: string) {
  await role("button", menu).click();
  await role("menuitemradio", new RegExp(name, "i")).click();
  await expect.element(role("textbox", "Document")).toHaveFocus();
}

test("the sample is clean and accessible", async () => {
  await start(<RichText />);
  await expect.element(role("button", "Undo")).toBeDisabled();
  await expect.element(page.getByText("Edited")).not.toBeInTheDocument();
  await expectAccessible();
});

test("styles apply to what is typed next, combine, and show in the toolbar", async () => {
  await startEmpty();
  await userEvent.keyboard("plain ");
  await shortcut("b");
  await role("button", "Italic").click();
  await colour("Text colour", "red");
  await role("combobox", "Size").selectOptions("Large");
  await userEvent.keyboard("loud");
  await expect.poll(shown).toEqual(["plain loud"]);
  expect(styleOf("loud")).toMatchObject({
    fontWeight: "700",
    fontStyle: "italic",
    fontSize: "24px",
    color: "rgb(187, 42, 37)",
  });
  await expect.element(role("button", "Bold")).toHaveAttribute("aria-pressed", "true");
  await userEvent.keyboard("{Home}{ArrowRight}");
  await expect.element(role("button", "Bold")).toHaveAttribute("aria-pressed", "false");
  await expect.element(role("combobox", "Size")).toHaveDisplayValue("Normal");
});

test("a colour takes the place of another, and each choice is one undo step", async () => {
  await startEmpty();
  await userEvent.keyboard("word");
  await shortcut("a");
  await colour("Text colour", "blue");
  await colour("Text colour", "red");
  await shortcut(".");
  await expect.poll(() => styleOf("word")).toMatchObject({ color: "rgb(187, 42, 37)", fontSize: "12px" });
  await shortcut("zz");
  await expect.poll(() => styleOf("word")).toMatchObject({ color: "rgb(18, 89, 195)", fontSize: "18px" });
});

test("a paragraph keeps its alignment whatever goes in at its start", async () => {
  await startEmpty();
  await userEvent.keyboard("left");
  await shortcut("ac{End}");
  await userEvent.keyboard("{Enter}");
  await role("button", "Centre").click();
  await userEvent.keyboard("middle{Home}the {End}{Enter}next");
  await expect.poll(shown).toEqual(["left", "the middle", "next"]);
  expect(alignments()).toEqual(["start", "center", "center"]);
  await userEvent.keyboard("{ArrowUp}{Home}");
  await shortcut("v");
  await expect.poll(shown).toEqual(["left", "leftthe middle", "next"]);
  expect(alignments()).toEqual(["start", "center", "center"]);
  await shortcut("z");
  await expect.poll(shown).toEqual(["left", "the middle", "next"]);
});

test("a document with an image is saved, opened again and exported", async () => {
  const saved = await pickable("letter.json");
  await startEmpty();
  await shortcut("u");
  await userEvent.keyboard("a<b");
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';
  await userEvent.upload(
    document.querySelector("input[type=file]")!,
    new File([svg], "seal.svg", { type: "image/svg+xml" }),
  );
  await expect.element(role("img", "seal")).toBeVisible();
  await shortcut("s");
  await expect.element(role("heading", "letter.json")).toBeVisible();
  expect(JSON.parse(await saved())).toMatchObject({ text: "a<b", images: [{ at: 3 }] });
  await role("button", "New").click();
  await expect.poll(shown).toEqual([""]);
  await shortcut("o");
  await expect.element(role("img", "seal")).toBeVisible();
  expect(styleOf("a<b").textDecorationLine).toBe("underline");

  const urls = vi.spyOn(URL, "createObjectURL");
  await role("button", "Export HTML").click();
  expect(await (urls.mock.calls[0][0] as Blob).text()).toMatch(/<title>letter<.*underline.*a&lt;b.*<img/s);
});

test("a Tkinter file opens in its styles, and a damaged one leaves the text alone", async () => {
  await pickable(
    "old.rte",
    JSON.stringify({ content: "big news\n", tags: { "largest size": [["1.0", "1.3"]], bold: [[]] } }),
  );
  await start(<RichText />);
  await shortcut("o");
  await expect.poll(shown).toEqual(["big news"]);
  expect(styleOf("big").fontSize).toBe("38px");
  await pickable("bad.json", "{");
  await shortcut("o");
  await expect.element(role("alert")).toHaveTextContent('Could not open "bad.json"');
  expect(shown()).toEqual(["big news"]);
});

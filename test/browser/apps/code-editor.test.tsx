import { createText } from "tktext";
import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { CodeEditor } from "../../../stories/apps/code-editor/code-editor.js";
import { foldAll } from "../../../stories/apps/code-editor/folding.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, linesOf, role, shownIn, start, styleOf } from "./desk.js";

// Running Python is tested by a story, since Storybook serves Pyodide.
failOnConsole();

const code = () => shownIn("Code");
const brackets = () =>
  [...document.querySelectorAll(".tktext-content .code-bracket")].map((span) => span.textContent).join("");

async function startEmpty() {
  await start(<CodeEditor />);
  await shortcut("a");
  await userEvent.keyboard("{Backspace}");
}

test("new lines are indented, and a selection is indented, commented and undone as a whole", async () => {
  await startEmpty();
  await userEvent.keyboard("def f(x):{Enter}if x:{Enter}return 1{Enter}y = 2{Enter}{Backspace}f(0)");
  const typed = ["def f(x):", "    if x:", "        return 1", "    y = 2", "f(0)"];
  await expect.poll(code).toEqual(typed);

  await shortcut("a");
  await userEvent.keyboard("{Tab}");
  await expect.poll(code).toEqual(typed.map((line) => `    ${line}`));
  await shortcut("/");
  await expect.poll(code).toEqual(typed.map((line) => `    # ${line}`));
  await shortcut("z");
  await shortcut("a");
  await userEvent.keyboard("{Shift>}{Tab}{/Shift}");
  await expect.poll(code).toEqual(typed);
});

test.for(["", "{ArrowRight}{ArrowRight}"])("Enter in a line's indentation leaves it as deep: %j", async (steps) => {
  await startEmpty();
  await userEvent.keyboard(`if x:{Enter}y{Home}${steps}{Enter}`);
  await expect.poll(code).toEqual(["if x:", "", "    y"]);
});

test("an indented selection still starts at the start of its line", async () => {
  await startEmpty();
  await userEvent.keyboard("a{Enter}b");
  await shortcut("a");
  await userEvent.keyboard("{Tab}c");
  await expect.poll(code).toEqual(["c"]);
});

test("brackets open and close a block, and match past those in strings and comments", async () => {
  await startEmpty();
  await userEvent.keyboard('a = [[{Enter}")]", # ]{Enter}]');
  await expect.poll(code).toEqual(["a = [", '    ")]", # ]', "]"]);
  await expect.poll(brackets).toBe("[]");
  await userEvent.keyboard("{Enter}f(){ArrowLeft}{Enter}x");
  await expect.poll(() => code().slice(3)).toEqual(["f(", "    x", ")"]);
  expect(brackets()).toBe("");
});

test("a block folds by mouse and by key, and opens when it is edited at its edge", async () => {
  await start(<CodeEditor />);
  const body = "    metres: float";
  await role("button", "Block at line 6").click();
  await expect.poll(code).not.toContain(body);
  expect(code()).toContain("class Wave:");
  expect(page.getByText("• Edited").query()).toBeNull();
  await expectAccessible();

  await userEvent.keyboard("{ArrowDown>5/}");
  await shortcut(".");
  await expect.poll(code).toContain(body);
  await shortcut(".");
  await expect.poll(code).not.toContain(body);
  await userEvent.keyboard("{End}{Enter}");
  await expect.poll(code).toContain(body);
});

test("find opens the fold that holds its match, and replace all misses no folded code", async () => {
  await start(<CodeEditor />);
  await role("button", "Fold all").click();
  await shortcut("h");
  await userEvent.keyboard("waves");
  await expect.poll(code).toContain("    waves = HARBOURS[harbour]");
  await expect.element(page.getByText("1 of 2")).toBeVisible();
  await role("button", "Fold all").click();
  await role("textbox", "Find").fill("lag=9)],");
  await expect.poll(() => code().join()).toContain("Salt Creek");
  await role("textbox", "Find").fill("metres");
  await role("textbox", "Replace with").fill("height");
  await role("button", "Replace all").click();
  await role("button", "Unfold all").click();
  await expect.poll(code).toContain("    height: float");
  expect(code().join()).not.toContain("metres");
});

test("a row that is cut by the bottom edge has no marker out of line with it", async () => {
  await start(<CodeEditor />);
  const view = document.querySelector<HTMLElement>(".code-source")!;
  const head = role("button", "Block at line 6");
  await expect.element(head).toBeInTheDocument();
  const scroller = view.querySelector(".tktext-scroller")!;
  const rowTop = linesOf("Code")[5].getBoundingClientRect().top;
  const textBottom = scroller.getBoundingClientRect().top + scroller.clientTop + scroller.clientHeight;
  view.style.maxHeight = `${view.offsetHeight - (textBottom - rowTop) + 6}px`;
  await expect.element(head).not.toBeInTheDocument();
});

test("folding everything leaves the outermost lines", () => {
  const text = createText("a:\n  b:\n    c\n\n  d\n\ne\nf:\n\tg");
  text.tag.configure("folded", { elide: true });
  foldAll(text);
  expect(text.get("1.0", "end", { displayChars: true })).toBe("a:\n\ne\nf:\n");
});

test("Shiki colours a language, and a YAML language follows its edits and outlives a mistake", async () => {
  await start(<CodeEditor />);
  await expect.poll(() => styleOf("import").color, { timeout: 60_000 }).toBe("rgb(207, 34, 46)");
  await role("combobox", "Open an example").selectOptions("loaf.recipe");
  await role("textbox", "Language definition").click();
  await shortcut("a");
  await userEvent.keyboard("categories:{Enter}mine:{Enter}color: red4{Enter}matches: [[yeast]");
  await expect.poll(() => styleOf("yeast").color).toBe("rgb(139, 0, 0)");
  await userEvent.keyboard("{ArrowUp}{End}4");
  await expect.element(page.getByRole("status")).toHaveTextContent("red44");
  expect(styleOf("yeast").color).toBe("rgb(139, 0, 0)");
  await expectAccessible();
});

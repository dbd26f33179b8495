// Each check gets a browser with a fresh page. Its `expect` evaluates an expression there until it has the wanted value.

export const CHECKS = {
  async "typing, with accents and emoji"({ run, click, type, press, expect }) {
    await run(`page.show("")`);
    await click("1.0");
    await type("one é日x");
    await press("Backspace", "Enter");
    await type("two");
    await press("Tab");
    await expect("page.shown()", "one é日\ntwo\t");
    await run(`page.text.insert("insert", "👨‍👩‍👧")`);
    await press("Backspace", "Backspace", "ArrowUp", "Home", "Delete");
    await expect("page.shown()", "ne é日\ntwo");
  },

  async "selecting with the mouse and the keys"({ run, click, drag, type, press, expect }) {
    await run(`page.show("one two three\\nfour five")`);
    await click("1.5", 2);
    await expect("page.selected()", "two");
    await drag("1.8", "2.4");
    await expect("[page.selected(), String(getSelection())]", ["three\nfour", "three\nfour"]);
    await press("Shift+ArrowLeft", "Shift+ArrowLeft");
    await type("-");
    await expect("page.shown()", "one two -ur five");
  },

  async "the clipboard, with tags"({ run, click, press, expect }) {
    await run(`page.show("one two\\n\\n  three")`);
    await run(`page.text.tag.configure("bold", { undo: true }), page.text.tag.add("bold", "1.4", "1.7")`);
    await click("1.4");
    await press("Control+Shift+End", "Control+x");
    await expect("page.shown()", "one ");
    await press("Home", "Control+v");
    await expect(`[page.shown(), page.text.tag.ranges("bold")]`, ["two\n\n  threeone ", [["1.0", "1.3"]]]);
  },

  async "copying a selection that is scrolled away"({ run, click, press, expect }) {
    await run("page.show(10000)");
    await click("1.0");
    await run(`page.text.tag.add("sel", "10.0", "12.0"), page.text.see("9000.0")`);
    await press("Control+c");
    await run(`page.show("")`);
    await click("1.0");
    await press("Control+v");
    await expect("page.shown()", "line 10\nline 11\n");
  },

  async "undo and redo"({ run, click, type, press, expect }) {
    await run(`page.show("()")`);
    await click("1.1");
    await type("one two");
    await press("Control+z");
    await expect(`[page.shown(), page.text.index("insert")]`, ["(one )", "1.5"]);
    await press("Control+z", "Control+Shift+Z");
    await expect("page.shown()", "(one )");
  },

  async "a million lines, scrolled"({ run, click, type, press, wheel, expect }) {
    await run("page.show(1000000)");
    await click("1.0");
    await press("Control+End");
    await expect(`page.lineAt(page.spot("1000000.0"))`, "line 1000000");
    await run(`page.text.yviewTo("500000.0")`);
    await click("500002.4");
    await type("!");
    await expect(`page.lineAt(page.spot("500002.0"))`, "line! 500002");
    await wheel("500002.0", 200);
    await expect(`[500003, 500060].map((line) => page.text.position("@0,0").line > line)`, [true, false]);
    await run(`document.querySelector(".tktext-scroller").scrollTop = 1e9`);
    await expect("page.lines().at(-1)", "line 1000000");
    await expect(`document.querySelectorAll("*").length < 1500`, true);
  },

  async "the scrollbar's thumb, and a scroll after it is let go"({ run, drag, expect }) {
    const scroller = `document.querySelector(".tktext-scroller")`;
    await run("page.show(200)");
    const { right, top, height } = await run(`${scroller}.getBoundingClientRect().toJSON()`);
    const [x, y] = [Math.round(right - 4), Math.round(top + 26)];
    // An overlay scrollbar shows only after a scroll.
    await run(`page.text.yviewTo("2.0")`);
    await expect(`${scroller}.scrollTop > 0`, true);
    await drag({ x, y }, { x, y: Math.round(y + height / 2) });
    await expect("page.text.yview()[0] > 0.3", true);
    await run(`page.text.yviewTo("1.0")`);
    await expect(`${scroller}.scrollTop`, 0);
  },

  async "an embedded window"({ run, click, type, press, expect }) {
    await run(`page.show("ab"), page.embedField("1.1")`);
    await click({ x: (await run(`page.spot("1.1")`)).x + 15, y: (await run(`page.spot("1.1")`)).y });
    await type("xyz");
    await press("Backspace");
    await expect(`[document.querySelector("input").value, page.shown()]`, ["xy", "ab"]);
    await click("1.2");
    await type("2");
    await press("ArrowLeft", "ArrowLeft");
    await type("1");
    await expect(`[document.querySelector("input").value, page.shown(), page.text.index("insert")]`, [
      "xy",
      "a12b",
      "1.2",
    ]);
    await press("Delete");
    await expect(`document.querySelector("input")`, null);
  },
};

import { createText } from "tktext";
import { afterEach, expect, test, vi } from "vitest";
import { pictureOf, widgetOf } from "./keyboard.js";

afterEach(() => vi.unstubAllGlobals());

function layered(breaking?: string) {
  const text = widgetOf("a|bc");
  const log: string[] = [];
  const handler = (name: string) => () => {
    log.push(`${name} ${text.value}`);
    return name === breaking ? ("break" as const) : undefined;
  };
  text.bind("<Key>", handler("widget"));
  for (const name of ["high", "low", "elsewhere"]) text.tag.bind(name, "<Key>", handler(name));
  text.tag.add("high", "1.1");
  text.tag.add("low", "1.0", "1.2");
  text.tag.add("elsewhere", "1.0");
  text.tag.raise("high");
  text.eventGenerate("x");
  return [...log, text.value];
}

test("tags run from the lowest priority to the highest, then the widget, then the class", () => {
  expect(layered()).toEqual(["low abc", "high abc", "widget abc", "axbc"]);
});

test('"break" stops all that comes after it', () => {
  expect(layered("low")).toEqual(["low abc", "abc"]);
  expect(layered("widget")).toEqual(["low abc", "high abc", "widget abc", "abc"]);
});

test("the mouse goes to the tags at the current mark, and keys to those at the cursor", () => {
  const text = widgetOf("|abc");
  const handler = vi.fn();
  text.tag.add("link", "1.2");
  text.mark.set("current", "1.2");
  text.tag.bind("link", "<Key>", handler);
  text.tag.bind("link", "<Button-1>", handler);
  text.eventGenerate("<F1>");
  text.eventGenerate("<Button-1>");
  expect(handler.mock.calls).toEqual([[{ widget: text, index: "1.2" }]]);
});

test("handlers of one sequence all run, and each is removed by itself", () => {
  const text = createText();
  const handler = vi.fn();
  const unbind = text.bind("<<Mine>>", handler);
  text.bind("<<Mine>>", handler);
  text.eventGenerate("<<Mine>>");
  unbind();
  unbind();
  text.eventGenerate("<<Mine>>");
  expect(handler).toHaveBeenCalledTimes(3);
});

test("once a specific handler is removed, the general one runs again", () => {
  const text = createText();
  const general = vi.fn();
  text.bind("<Key>", general);
  text.bind("a", () => "break")();
  text.eventGenerate("a");
  expect(general).toHaveBeenCalledOnce();
});

test("a tag's handlers serve every peer, and go with unbind or with the tag", () => {
  const text = widgetOf("|abc");
  const peer = text.peer.create();
  const widgets: unknown[] = [];
  peer.mark.set("insert", "1.0");
  text.tag.add("t", "1.0", "end");
  const stale = text.tag.bind("t", "<F1>", () => {});
  text.tag.unbind("t", "<Key-F1>");
  text.tag.bind("t", "<F1>", ({ widget }) => void widgets.push(widget));
  stale();
  peer.eventGenerate("<F1>");
  text.tag.delete("t");
  text.tag.add("t", "1.0", "end");
  text.eventGenerate("<F1>");
  expect(widgets).toHaveLength(1);
  expect(widgets[0]).toBe(peer);
});

test("a handler that throws is reported, and the rest go on", () => {
  const reportError = vi.fn();
  vi.stubGlobal("reportError", reportError);
  const text = createText();
  const next = vi.fn();
  text.bind("a", () => {
    throw new Error("broken");
  });
  text.bind("a", next);
  text.eventGenerate("a");
  expect(reportError).toHaveBeenCalledExactlyOnceWith(new Error("broken"));
  expect(next).toHaveBeenCalledOnce();
  expect(text.value).toBe("a");
});

test("a handler may destroy the widget", () => {
  const text = createText();
  const peer = text.peer.create();
  text.bind("a", () => text.destroy());
  text.eventGenerate("ab");
  expect(peer.value).toBe("");
});

test("the widget's own events can be bound by Tk's names", () => {
  const text = createText("abc");
  const log: string[] = [];
  for (const name of ["<<Modified>>", "<<Selection>>", "<<UndoStack>>", "<Destroy>"])
    text.bind(name, () => void log.push(name));
  text.insert("1.0", "x");
  text.insert("1.0", "y");
  expect(log.splice(0).sort()).toEqual(["<<Modified>>", "<<UndoStack>>"]);
  text.tag.add("sel", "1.0");
  text.edit.modified(false);
  text.destroy();
  expect(log).toEqual(["<<Selection>>", "<<Modified>>", "<Destroy>"]);
});

test("a console takes Return for itself", () => {
  const text = widgetOf("|");
  text.bind("<Return>", () => {
    text.insert("end", `\n${text.get("insert linestart", "insert").length}\n`);
    return "break";
  });
  text.eventGenerate("abc<Return>");
  expect(pictureOf(text)).toBe("abc\n3\n|");
});

test("<<Pasted>> lets a handler tag what was pasted, in the undo step of the paste", () => {
  const text = widgetOf("ab|");
  text.tag.configure("quote", { undo: true });
  text.bind("<<Pasted>>", ({ index }) => text.tag.add("quote", index, "insert"));
  for (const event of ["SelectAll", "Copy", "TextEnd", "Paste"]) text.eventGenerate(`<<${event}>>`);
  expect([text.value, text.tag.ranges("quote")]).toEqual(["abab", [["1.2", "1.4"]]]);
  text.edit.undo();
  expect([text.value, text.edit.canUndo()]).toEqual(["ab", false]);
});

test("<<Typed>> makes what is typed next bold, in the undo step of the typing", () => {
  const text = widgetOf("a|");
  text.tag.configure("bold", { undo: true });
  text.bind("<<Typed>>", ({ index }) => text.tag.add("bold", index, "insert"));
  text.eventGenerate("bcd");
  expect(text.tag.ranges("bold")).toEqual([["1.1", "1.4"]]);
  text.edit.undo();
  expect([text.value, text.edit.canUndo()]).toEqual(["a", false]);
  text.edit.redo();
  expect(text.tag.ranges("bold")).toEqual([["1.1", "1.4"]]);
});

import { renderHook } from "@testing-library/react";
import { StrictMode } from "react";
import { createText } from "tktext";
import { useHighlighter } from "tktext/react";
import { expect, test, vi } from "vitest";

test("it highlights while mounted, follows new rules, and leaves no tag behind", async () => {
  const text = createText("if a\n".repeat(1000));
  const { result, rerender, unmount } = renderHook(
    (word: string) => useHighlighter(text, word ? [{ tag: word, keywords: [word] }] : null),
    { initialProps: "if", wrapper: StrictMode },
  );
  await result.current.done();
  expect(text.tag.ranges("if")).toHaveLength(1000);
  rerender("a");
  expect(text.tag.names()).toEqual(["a", "sel"]);
  rerender("");
  expect(text.tag.names()).toEqual(["sel"]);
  rerender("if");
  unmount();
  expect(text.tag.names()).toEqual(["sel"]);
});

test("rules written inline do not start it again, and an edit renders nothing", async () => {
  const text = createText("1");
  const hook = vi.fn(() => useHighlighter(text, [{ tag: "number", pattern: /\d/, style: { foreground: "red" } }]));
  const { result, rerender } = renderHook(hook);
  const onTag = vi.fn();
  text.on("tag", onTag);
  rerender();
  expect(onTag).not.toHaveBeenCalled();
  text.insert("end", " 2");
  await result.current.done();
  expect([text.tag.ranges("number").length, hook.mock.calls.length]).toEqual([2, 2]);
});

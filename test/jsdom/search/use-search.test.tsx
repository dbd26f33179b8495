import { act, fireEvent, render, renderHook, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { createText } from "tktext";
import { FindReplaceDialog, TextView, useSearch } from "tktext/react";
import { expect, test } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();

test("useSearch follows its query, its widget and edits under StrictMode, and leaves no tag", async () => {
  const [first, second] = [createText("a b b"), createText("b")];
  const { result, rerender, unmount } = renderHook(({ text, query }) => useSearch(text, query), {
    initialProps: { text: first, query: "a" },
    wrapper: StrictMode,
  });
  await waitFor(() => expect(result.current.count).toBe(1));
  rerender({ text: first, query: "b" });
  act(() => first.insert("1.0", "b"));
  await waitFor(() => expect(result.current.matches.map((match) => match.from)).toEqual(["1.0", "1.3", "1.5"]));
  act(() => result.current.previous());
  expect(result.current.current?.from).toBe("1.0");
  rerender({ text: second, query: "b" });
  await waitFor(() => expect(result.current.count).toBe(1));
  expect(first.tag.names()).toEqual(["sel"]);
  unmount();
  expect(second.tag.names()).toEqual(["sel"]);
});

test("a RegExp and options written in the call start no new search, and a keystroke elsewhere renders nothing", async () => {
  const text = createText("A x");
  let renders = 0;
  const { result, rerender } = renderHook(() => {
    renders++;
    return useSearch(text, /a/, { noCase: true });
  });
  await waitFor(() => expect(result.current.count).toBe(1));
  const before = result.current;
  rerender();
  renders = 0;
  act(() => text.insert("end", "x"));
  expect(result.current).toBe(before);
  expect(renders).toBe(0);
});

test("a widget may be destroyed under an open dialog", () => {
  const text = createText("a");
  const editor = () => (
    <TextView text={text} aria-label="Notes">
      <FindReplaceDialog open />
    </TextView>
  );
  text.tag.add("sel", "1.0");
  const { rerender, unmount } = render(editor(), { wrapper: StrictMode });
  expect(screen.getByRole("status").textContent).toBe("1 of 1");
  act(() => text.destroy());
  rerender(editor());
  expect(screen.getByRole("status").textContent).toBe("No results");
  unmount();
});

test("the server draws an open dialog, and leaves the widget alone", () => {
  const text = createText("a");
  expect(renderToString(<FindReplaceDialog text={text} open />)).toContain('role="dialog"');
  expect(text.tag.names()).toEqual(["sel"]);
});

test.each([
  [false, "1 of 2", "b a b"],
  [true, "1 of 3", "b b b"],
])("a dialog with elide %s finds %s, and replaces all to give %j", (elide, status, value) => {
  const text = createText("a a a");
  text.tag.configure("fold", { elide: true });
  text.tag.add("fold", "1.2");
  render(
    <TextView text={text}>
      <FindReplaceDialog open mode="replace" elide={elide} />
    </TextView>,
  );
  fireEvent.change(screen.getByLabelText("Find"), { target: { value: "a" } });
  fireEvent.change(screen.getByLabelText("Replace with"), { target: { value: "b" } });
  expect(screen.getByRole("status").textContent).toBe(status);
  fireEvent.click(screen.getByText("Replace all"));
  expect(text.value).toBe(value);
});

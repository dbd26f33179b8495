import { act, fireEvent, renderHook, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { createText } from "tktext";
import { type TextFileOptions, useTextFile } from "tktext/react";
import { expect, onTestFinished, test, vi } from "vitest";

function setUp(initialProps: TextFileOptions = {}) {
  const text = createText();
  const hook = renderHook((options) => useTextFile(text, options), { initialProps, wrapper: StrictMode });
  act(() => text.insert("end", "draft"));
  return { text, ...hook };
}

const mayLeave = () => window.dispatchEvent(new Event("beforeunload", { cancelable: true }));

test("the tab is guarded only while a mounted file is dirty", () => {
  const { text, result, unmount } = setUp();
  expect([result.current.dirty, mayLeave()]).toEqual([true, false]);
  act(() => void text.edit.undo());
  expect([result.current.dirty, mayLeave()]).toEqual([false, true]);
  act(() => void text.edit.redo());
  unmount();
  expect(mayLeave()).toBe(true);
});

test("the default dialog takes the app's words, and goes when it is answered", async () => {
  const { text, result } = setUp({ labels: { question: (name) => `<b>${name}</b> speichern?`, discard: "Verwerfen" } });
  act(() => void result.current.newFile());
  await screen.findByText("<b>Untitled</b> speichern?");
  fireEvent.click(screen.getByRole("button", { name: "Verwerfen" }));
  await waitFor(() => expect(result.current.dirty).toBe(false));
  expect([text.value, screen.queryByRole("alertdialog")]).toEqual(["", null]);
});

test("an app with its own dialog gets the question as state, and unmounting cancels it", async () => {
  const { text, result, unmount } = setUp({ customDialog: true });
  let closing;
  act(() => void (closing = result.current.close()));
  await waitFor(() => expect(result.current.question).toEqual({ name: "Untitled" }));
  expect(screen.queryByRole("alertdialog")).toBeNull();
  unmount();
  expect([await closing, text.value]).toEqual([false, "draft"]);
});

test("commands use the latest options, and keep their identity", async () => {
  const { result, rerender } = setUp();
  const { save } = result.current;
  const write = vi.fn((_bytes: Uint8Array) => Promise.resolve({ name: "kept.txt" }));
  rerender({ access: { write }, write: ({ value }) => value.toUpperCase() });
  await act(save);
  expect(new TextDecoder().decode(write.mock.calls[0][0])).toBe("DRAFT");
  expect(result.current).toMatchObject({ name: "kept.txt", dirty: false, save });
});

test("typing in a dirty file renders nothing", () => {
  const { text, result } = setUp();
  const before = result.current;
  act(() => text.insert("end", " more"));
  expect(result.current).toBe(before);
});

test("it renders on a server", () => {
  const text = createText();
  const Name = () => useTextFile(text, { untitled: "New note" }).name;
  expect(renderToString(<Name />)).toBe("New note");
});

test("without File System Access, a file is uploaded and a save is a download", async () => {
  const { text, result } = setUp();
  onTestFinished(() => void vi.restoreAllMocks());
  const toURL = vi.spyOn(URL, "createObjectURL").mockReturnValue("blob:saved");
  const download = vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {});
  await act(result.current.save);
  expect(download.mock.contexts).toMatchObject([{ download: "Untitled.txt", href: "blob:saved" }]);
  expect([await (toURL.mock.calls[0][0] as Blob).text(), result.current.dirty]).toEqual(["draft", false]);

  act(() => void result.current.open());
  const input = await vi.waitUntil(() => document.querySelector("input[type=file]"), { timeout: 15_000 });
  fireEvent.change(input, { target: { files: [new File(["uploaded"], "up.txt")] } });
  await waitFor(() => expect([result.current.name, text.value]).toEqual(["up.txt", "uploaded"]));
});

test("another widget gets a file of its own", () => {
  const [first, second] = [createText(), createText()];
  const { result, rerender } = renderHook((text) => useTextFile(text), { initialProps: first, wrapper: StrictMode });
  act(() => result.current.setFormat({ eol: "\r" }));
  rerender(second);
  expect([result.current.dirty, result.current.format.eol]).toEqual([false, "\n"]);
  act(() => second.insert("end", "draft"));
  expect(result.current.dirty).toBe(true);
});

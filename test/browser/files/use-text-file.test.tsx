import { render, screen } from "@testing-library/react";
import { createText, type TextFile } from "tktext";
import { TextView, useTextFile } from "tktext/react";
import { afterEach, expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { axeFindings } from "../../support/axe.js";

afterEach(() => vi.unstubAllGlobals());

/** A real handle in the browser's private file system. Only the pickers, which are system windows, are replaced. */
async function handleOf(name: string, content: string) {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
  await new Blob([content]).stream().pipeTo(await handle.createWritable());
  return handle;
}

const bytesOf = async (handle: FileSystemFileHandle) => new Uint8Array(await (await handle.getFile()).arrayBuffer());

function setUp() {
  const text = createText();
  let file: TextFile;
  function Editor() {
    file = useTextFile(text);
    return (
      <>
        {(["open", "save", "saveAs", "newFile"] as const).map((command) => (
          <button key={command} onClick={(event) => void file[command](event)}>
            {command}
          </button>
        ))}
        <TextView text={text} height={5} aria-label="Text" />
      </>
    );
  }
  render(<Editor />);
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const type = async (keys: string) => {
    await page.getByRole("textbox").click();
    await userEvent.keyboard(`{Control>}{End}{/Control}${keys}`);
  };
  return { text, press, type, file: () => file };
}

test("a file is opened, typed in and saved in place with its mark and line ends", async () => {
  const handle = await handleOf("a.txt", "\ufeffone\r\ntwo");
  vi.stubGlobal("showOpenFilePicker", () => Promise.resolve([handle]));
  const { text, press, type, file } = setUp();
  await press("open");
  await expect.poll(() => text.value).toBe("one\ntwo");
  await type("{Enter}x");
  await expect.poll(() => file().dirty).toBe(true);
  await press("save");
  await expect.poll(() => file().dirty).toBe(false);
  expect(await bytesOf(handle)).toEqual(new TextEncoder().encode("\ufeffone\r\ntwo\r\nx"));
});

test("a cancelled save stays dirty and says so, and the next one takes the chosen name", async () => {
  const handle = await handleOf("chosen.txt", "longer than the new text");
  const picker = vi.fn().mockRejectedValueOnce(new DOMException("", "AbortError")).mockResolvedValue(handle);
  vi.stubGlobal("showSaveFilePicker", picker);
  const { press, type, file } = setUp();
  await type("new");
  await press("save");
  await expect.poll(file).toMatchObject({ dirty: true, error: { code: "save-cancelled" } });
  await press("saveAs");
  await expect.poll(file).toMatchObject({ dirty: false, error: null, name: "chosen.txt" });
  expect([picker.mock.calls[1][0].suggestedName, await (await handle.getFile()).text()]).toEqual([
    "Untitled.txt",
    "new",
  ]);
});

test("a bare hook asks in an accessible modal dialog, where Escape cancels and gives the focus back", async () => {
  const { text, press, type, file } = setUp();
  await type("draft");
  void file().newFile();
  const dialog = await screen.findByRole("alertdialog", { name: "Save the changes to Untitled?" });
  expect([dialog.matches(":modal"), document.activeElement?.textContent]).toEqual([true, "Save"]);
  expect(await axeFindings(dialog)).toEqual([]);
  await userEvent.keyboard("{Escape}");
  await expect.poll(() => file().question).toBeNull();
  expect([text.value, document.activeElement]).toEqual(["draft", screen.getByRole("textbox")]);
  await press("newFile");
  await press("Don't save");
  await expect.poll(() => text.value).toBe("");
});

test("a file that is dropped on the view opens, and one dropped elsewhere is left to the page", async () => {
  const { text, file } = setUp();
  const drop = (target: Element) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["dropped"], "d.txt"));
    return ["dragover", "drop"].map(
      (type) => !target.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true })),
    );
  };
  expect(drop(document.body)).toEqual([false, false]);
  expect(drop(screen.getByRole("textbox"))).toEqual([true, true]);
  await expect.poll(() => file().name).toBe("d.txt");
  expect([text.value, file().dirty]).toEqual(["dropped", false]);
});

import { createFileStore, createText, type FileOptions, type SaveTarget } from "tktext";
import { describe, expect, test, vi } from "vitest";

const fileOf = (name: string, content: string | Uint8Array<ArrayBuffer>) =>
  Object.assign(new File([content], name), { handle: `at ${name}` });

function setUp(options: FileOptions = {}) {
  const text = createText();
  const written: { content: string; target: SaveTarget }[] = [];
  const guards = new Set();
  const access = {
    pick: vi.fn((): Promise<File | null> => Promise.resolve(fileOf("picked.txt", "picked"))),
    write: vi.fn((bytes: Uint8Array, target: SaveTarget): Promise<SaveTarget | null> => {
      written.push({ content: Buffer.from(bytes).toString("latin1"), target });
      return Promise.resolve({ name: target.name, handle: `at ${target.name}` });
    }),
    guard: () => {
      const guard = {};
      guards.add(guard);
      return () => void guards.delete(guard);
    },
  };
  const store = createFileStore(text, access, options);
  const file = store.getState;
  const answer = async (choice) => {
    await expect.poll(() => file().question).not.toBeNull();
    file().answer(choice);
  };
  /** Starts a save that lasts until the result is called. */
  const slowSave = async () => {
    let finish;
    access.write.mockImplementationOnce((_, target) => new Promise((resolve) => (finish = () => resolve(target))));
    const saving = file().save();
    await expect.poll(() => finish).toBeDefined();
    return () => (finish(), saving);
  };
  return { text, store, file, access, written, guards, answer, slowSave };
}

test("a file is saved to its own place in the format that it came in", async () => {
  const { text, file, written, guards } = setUp();
  expect(await file().open(fileOf("a.txt", "\ufeffone\r\ntwo"))).toBe(true);
  expect([text.value, text.edit.canUndo()]).toEqual(["one\ntwo", false]);
  expect(file()).toMatchObject({ name: "a.txt", dirty: false, status: "idle", format: { bom: true, eol: "\r\n" } });
  text.insert("end", "\n");
  expect([file().dirty, guards.size]).toEqual([true, 1]);
  expect(await file().save()).toBe(true);
  expect(written).toEqual([{ content: "\xef\xbb\xbfone\r\ntwo\r\n", target: { name: "a.txt", handle: "at a.txt" } }]);
  expect([file().dirty, guards.size]).toEqual([false, 0]);
});

test("a new file and save as ask for a place, and later saves go there", async () => {
  const { file, written } = setUp({ extensions: [".md"] });
  await file().save();
  await file().saveAs("b.md");
  await file().save();
  await file().close();
  await file().save();
  expect(written.map(({ target }) => target)).toEqual([
    { name: "Untitled.md" },
    { name: "b.md" },
    { name: "b.md", handle: "at b.md" },
    { name: "Untitled.md" },
  ]);
});

describe.each(["newFile", "open", "close"] as const)("%s with unsaved changes", (command) => {
  test.each([
    ["cancel", false, []],
    ["discard", true, []],
    ["save", true, ["draft"]],
  ])("asks first, and obeys %s", async (choice, replaced, saved) => {
    const { text, file, written, answer } = setUp();
    text.insert("end", "draft");
    const result = file()[command]();
    await answer(choice);
    expect([await result, text.value !== "draft", written.map(({ content }) => content)]).toEqual([
      replaced,
      replaced,
      saved,
    ]);
    expect(file()).toMatchObject({ question: null, dirty: !replaced });
  });

  test("keeps the text if the save is cancelled", async () => {
    const { text, file, access, answer } = setUp();
    access.write.mockResolvedValue(null);
    text.insert("end", "draft");
    const result = file()[command]();
    await answer("save");
    expect([await result, text.value, file().dirty, file().error?.code]).toEqual([
      false,
      "draft",
      true,
      "save-cancelled",
    ]);
  });
});

test("an edit made while a file is being chosen is asked about", async () => {
  const { text, file, access, answer } = setUp();
  text.insert("end", "draft");
  access.pick.mockImplementation(() => (text.insert("end", " more"), Promise.resolve(fileOf("a.txt", "a"))));
  const result = file().open();
  await answer("discard");
  await answer("cancel");
  expect([await result, text.value]).toEqual([false, "draft more"]);
});

test("a cancelled picker changes nothing, even after don't save", async () => {
  const { text, file, access, answer } = setUp();
  text.insert("end", "draft");
  access.pick.mockResolvedValue(null);
  const result = file().open();
  await answer("discard");
  expect([await result, text.value, file().dirty, file().error]).toEqual([false, "draft", true, null]);
});

test("a failed save stays dirty and says why", async () => {
  const { text, file, access } = setUp();
  text.insert("end", "a\né😀");
  access.write.mockRejectedValue(new Error("The disk is full."));
  expect(await file().save()).toBe(false);
  expect(file()).toMatchObject({
    dirty: true,
    status: "idle",
    error: { message: 'Could not save "Untitled". The disk is full.' },
  });
  file().setFormat({ encoding: "latin1" });
  await file().save();
  expect([file().error?.message, access.write.mock.calls.length]).toEqual([expect.stringContaining("at 2.1"), 1]);
});

test.each([
  ["an edit", (text) => text.insert("end", "!"), true],
  ["an undo to the old saved state", (text) => text.edit.undo(), true],
  ["a change of format", (_, file) => file().setFormat({ eol: "\r" }), true],
  ["a move of the cursor", (text) => text.mark.set("insert", "1.1"), false],
])("after %s during a save, dirty is right", async (_, meanwhile, dirty) => {
  const { text, file, slowSave } = setUp();
  text.insert("end", "draft");
  const finish = await slowSave();
  expect(file().status).toBe("saving");
  meanwhile(text, file);
  expect([await finish(), file().dirty]).toEqual([true, dirty]);
});

test("opening waits for a save, so the new text never gets the old file's place", async () => {
  const { text, file, slowSave } = setUp();
  text.insert("end", "draft");
  const finish = await slowSave();
  const opening = file().open(fileOf("b.txt", "b"));
  await finish();
  expect([await opening, text.value, file().name, file().dirty]).toEqual([true, "b", "b.txt", false]);
});

test("of two files opened at once, the later wins", async () => {
  const { text, file } = setUp();
  let arrive;
  const slice = () => ({ arrayBuffer: () => new Promise<ArrayBuffer>((resolve) => (arrive = resolve)) });
  const first = file().open({ name: "slow.txt", size: 1, slice });
  await expect.poll(() => file().status).toBe("opening");
  await file().open(fileOf("b.txt", "b"));
  arrive(Uint8Array.of(97).buffer);
  expect(await first).toBe(false);
  expect([text.value, file().name, file().status, file().progress]).toEqual(["b", "b.txt", "idle", null]);
});

test("a large file reports rising progress", async () => {
  const { file, store } = setUp();
  const shares = new Set<number | null>();
  store.subscribe(({ progress }) => shares.add(progress));
  await file().open(fileOf("big.txt", "line\n".repeat(2_000_000)));
  const seen = [...shares].filter((share) => share !== null);
  expect(seen.length).toBeGreaterThan(3);
  expect([seen, seen.at(-1), file().progress]).toEqual([seen.toSorted((a, b) => a - b), 1, null]);
});

test("a binary or oversized file is refused unread, and the open file stays", async () => {
  const { text, file } = setUp({ maxSize: 5_000_000 });
  await file().open(fileOf("a.txt", "a"));
  for (const [size, code, reads] of [
    [5_000_001, "file-too-large", 0],
    [5_000_000, "binary-file", 1],
  ] as const) {
    const refused = fileOf("zeros.bin", new Uint8Array(size));
    const slice = vi.spyOn(refused, "slice");
    expect(await file().open(refused)).toBe(false);
    expect(file()).toMatchObject({
      name: "a.txt",
      status: "idle",
      error: { code, message: expect.stringContaining("zeros.bin") },
    });
    expect([text.value, slice.mock.calls.length]).toEqual(["a", reads]);
  }
});

test("a wrong guess is mended by reopening, and a new format makes the file dirty", async () => {
  const { text, file } = setUp();
  await file().open(fileOf("a.txt", Uint8Array.of(0xa3, 0xf3, 0x64, 0xbc)));
  expect(file().notes).toEqual([expect.stringContaining("windows-1252")]);
  await file().reopen("latin2");
  expect([text.value, file().notes, file().dirty]).toEqual(["Łódź", [], false]);
  file().setFormat({ encoding: "utf-16be" });
  expect(file()).toMatchObject({ dirty: true, format: { encoding: "utf-16be", bom: true } });
});

test("documents open and save through read and write, and an imported file is not written over", async () => {
  const { text, file, written } = setUp({
    extensions: [".json"],
    importExtensions: [".rte"],
    read: (content) => JSON.parse(content),
    write: (widget) => JSON.stringify(widget),
  });
  await file().open(fileOf("old.rte", '{"content":"bold\\n","tags":{"b":[["1.0","1.4"]]}}'));
  await file().save();
  expect(written).toEqual([{ content: JSON.stringify(text), target: { name: "old.json" } }]);
  for (const damaged of ["{", '{"format":"tktext","version":9}']) {
    expect(await file().open(fileOf("bad.json", damaged))).toBe(false);
    expect([text.tag.ranges("b"), file().name]).toEqual([[["1.0", "1.4"]], "old.json"]);
    expect(file().error?.message).toContain('Could not open "bad.json"');
  }
});

test("destroying the store cancels its question and lifts its guard", async () => {
  const { text, file, store, guards } = setUp();
  text.insert("end", "draft");
  const result = file().newFile();
  await expect.poll(() => file().question).toEqual({ name: "Untitled" });
  store.destroy();
  expect([await result, guards.size, text.value]).toEqual([false, 0, "draft"]);
});

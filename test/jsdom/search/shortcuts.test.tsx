import { fireEvent, render, screen } from "@testing-library/react";
import { FindReplaceDialog, TextView } from "tktext/react";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

const systems = {
  Win32: {
    next: { key: "F3", code: "F3" },
    previous: { key: "F3", code: "F3", shiftKey: true },
    replace: { key: "р", code: "KeyH", ctrlKey: true },
    wholeWord: { key: "w", code: "KeyW", altKey: true },
    typing: { key: "ł", code: "KeyW", altKey: true, ctrlKey: true },
  },
  MacIntel: {
    next: { key: "g", code: "KeyG", metaKey: true },
    previous: { key: "g", code: "KeyG", metaKey: true, shiftKey: true },
    replace: { key: "ƒ", code: "KeyF", metaKey: true, altKey: true },
    wholeWord: { key: "∑", code: "KeyW", metaKey: true, altKey: true },
    typing: { key: "∑", code: "KeyW", altKey: true },
  },
};

test.each(Object.entries(systems))("the dialog's keys work in its field on %s, in any layout", (platform, keys) => {
  vi.spyOn(navigator, "platform", "get").mockReturnValue(platform);
  render(
    <TextView defaultValue="a a ab">
      <FindReplaceDialog open />
    </TextView>,
  );
  const field = screen.getByLabelText("Find");
  const after = (key: object) => {
    fireEvent.keyDown(field, key);
    return screen.getByRole("status").textContent;
  };
  fireEvent.change(field, { target: { value: "a" } });
  expect([keys.next, keys.previous, keys.typing, keys.wholeWord].map(after)).toEqual([
    "2 of 3",
    "1 of 3",
    "1 of 3",
    "1 of 2",
  ]);
  after(keys.replace);
  expect(screen.getByRole("dialog").dataset.mode).toBe("replace");
});

import { act, render, screen } from "@testing-library/react";
import { lazy, type ReactNode, StrictMode, Suspense } from "react";
import { createText } from "tktext";
import { TextView } from "tktext/react";
import { expect, test } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();
const strict = { wrapper: StrictMode };
const Never = lazy(() => new Promise<never>(() => {}));

function Hide({ hidden, children }: { hidden?: boolean; children: ReactNode }) {
  return (
    <Suspense>
      {children}
      {hidden && <Never />}
    </Suspense>
  );
}

test("a hidden view stays in its form, and does not take the focus again when it shows", () => {
  const page = (hidden: boolean) => (
    <form aria-label="Form">
      <button />
      <Hide hidden={hidden}>
        <TextView name="notes" defaultValue="kept" autoFocus />
      </Hide>
    </form>
  );
  const { rerender } = render(page(false), strict);
  act(() => screen.getByRole("button").focus());
  rerender(page(true));
  expect(screen.queryByRole("textbox")).toBeNull();
  expect(new FormData(screen.getByRole<HTMLFormElement>("form")).get("notes")).toBe("kept");
  rerender(page(false));
  expect([screen.getByRole("textbox").textContent, document.activeElement?.tagName]).toEqual(["kept", "BUTTON"]);
});

test("a hidden view gives way to another of its widget, and comes back", () => {
  const text = createText("shared");
  const page = (hidden: boolean) => (
    <>
      <Hide hidden={hidden}>
        <TextView text={text} aria-label="First" />
      </Hide>
      {hidden && <TextView text={text} aria-label="Second" />}
    </>
  );
  const { rerender } = render(page(false), strict);
  rerender(page(true));
  expect(screen.getByRole("textbox", { name: "Second" }).textContent).toBe("shared");
  rerender(page(false));
  expect(screen.getByRole("textbox", { name: "First" }).textContent).toBe("shared");
});

test("a view that unmounts while it is hidden lets go of its widget", async () => {
  const text = createText();
  const page = (hidden: boolean) => (
    <Hide hidden={hidden}>
      <TextView text={text} wrap="none" />
    </Hide>
  );
  const { rerender, unmount } = render(page(false), strict);
  rerender(page(true));
  await act(() => Promise.resolve(unmount()));
  expect(text.cget("wrap")).toBe("word");
});

test("a view can come back with another widget", async () => {
  const [first, second] = [createText("first"), createText("second")];
  const page = (text: typeof first, hidden: boolean) => (
    <Hide hidden={hidden}>
      <TextView text={text} readOnly />
    </Hide>
  );
  const { rerender, container } = render(page(first, false), strict);
  rerender(page(first, true));
  await act(() => Promise.resolve(rerender(page(second, false))));
  expect(screen.getByRole("textbox").textContent).toBe("second");
  expect([container.querySelector(".tktext")!.getAttribute("data-state"), first.cget("state")]).toEqual([
    "readonly",
    "normal",
  ]);
});

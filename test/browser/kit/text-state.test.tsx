import { render, renderHook } from "@testing-library/react";
import { createText } from "tktext";
import { TextView, useTextState } from "tktext/react";
import { expect, test } from "vitest";
import { nextFrame } from "../../support/browser-page.js";

function showLongText() {
  const text = createText(Array.from({ length: 2000 }, (_, i) => "rope and oil ".repeat(i % 30)).join("\n"));
  const { container } = render(<TextView text={text} />);
  return { text, height: () => container.querySelector(".tktext-scroller")!.scrollHeight };
}

test("a selector does not have a long text measured in the background", async () => {
  const { text, height } = showLongText();
  await nextFrame();
  const estimated = height();
  renderHook(() => useTextState(text, (text) => text.edit.canUndo()));
  text.see("1.0");
  for (let frame = 0; frame < 10; frame++) await nextFrame();
  expect(height()).toBe(estimated);
  text.sync();
  await expect.poll(height).not.toBe(estimated);
});

test("a selector that asks for exact heights hears when they are", async () => {
  const { text } = showLongText();
  const { result } = renderHook(() => useTextState(text, (text) => text.pendingSync()));
  expect(result.current).toBe(true);
  await expect.poll(() => result.current).toBe(false);
});

import { render } from "@testing-library/react";
import type { PointerEvent } from "react";
import { createText } from "tktext";
import { LineNumbers, TextView } from "tktext/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";

test("the manual's handler learns which line number was pressed, and no line is selected", async () => {
  const text = createText("line\n".repeat(5000));
  const pressed: number[] = [];
  function press(event: PointerEvent) {
    if (!(event.target as Element).closest(".tktext-gutter")) return;
    event.preventDefault();
    event.stopPropagation();
    const y = event.clientY - event.currentTarget.getBoundingClientRect().top;
    pressed.push(text.position(`@0,${Math.round(y)}`).line);
  }
  const { container } = render(
    <TextView text={text} onPointerDownCapture={press} style={{ marginTop: 50 }}>
      <LineNumbers />
    </TextView>,
  );
  text.see("3000.0");
  const { y, height } = text.bbox("3002.0")!;
  await userEvent.click(container.firstElementChild!, { position: { x: 15, y: y + height / 2 } });
  expect([pressed, text.tag.ranges("sel"), text.index("insert")]).toEqual([[3002], [], "1.0"]);
});

import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import "../../../stories/kit/demo.css";
import { MillionLines } from "../../../stories/kit/examples/million-lines.js";

test("in the million-line story one can jump, type, select, bold and undo, with few elements in the page", async () => {
  render(<MillionLines />);
  const status = () => screen.getByText(/^Line .*, column/).textContent;
  const line = () =>
    [...document.querySelectorAll(".tktext-line")].find((line) => line.textContent.includes("Entry 500000:"));
  const boldText = () =>
    [...line()!.querySelectorAll("span")]
      .filter((span) => getComputedStyle(span).fontWeight === "700")
      .map((span) => span.textContent)
      .join("");
  const bold = screen.getByRole("button", { name: "Bold" });
  expect(screen.getByText("1,000,000 lines")).toBeVisible();

  await userEvent.fill(screen.getByRole("spinbutton", { name: "Line" }), "500000");
  await userEvent.keyboard("{Enter}");
  await expect.poll(status).toBe("Line 500,000, column 1");
  await expect.poll(line).toBeDefined();
  await expect.element(line() as HTMLElement).toBeInViewport();
  await expect.element(screen.getByText("500000")).toBeInViewport();

  await userEvent.keyboard("Ahoy");
  await expect.poll(() => line()?.textContent).toMatch(/^AhoyEntry 500000:/);
  await expect.poll(status).toBe("Line 500,000, column 5");

  await userEvent.keyboard("{Shift>}{ArrowLeft}{ArrowLeft}{ArrowLeft}{/Shift}");
  await expect.poll(status).toBe("Line 500,000, column 2");
  await userEvent.click(bold);
  await expect.poll(boldText).toBe("hoy");
  await expect.element(bold).toHaveAttribute("aria-pressed", "true");
  expect(document.querySelectorAll("*").length).toBeLessThan(1500);

  await userEvent.keyboard("{ControlOrMeta>}z{/ControlOrMeta}");
  await expect.poll(boldText).toBe("");
  expect(line()!.textContent).toMatch(/^AhoyEntry/);
  await userEvent.click(screen.getByRole("button", { name: "Undo" }));
  await expect.poll(() => line()?.textContent).toMatch(/^Entry 500000:/);
  await expect.poll(status).toBe("Line 500,000, column 1");
  await userEvent.keyboard("{ArrowDown}");
  await expect.poll(status).toBe("Line 500,001, column 1");
});

import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { Hypertext } from "../../../stories/apps/hypertext/hypertext.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { expectAccessible, role, shown, start, styleOf } from "./desk.js";

failOnConsole();

const words = (words: string) => role("textbox").getByText(words, { exact: true });

test("a link lights under the pointer and leads to its page, and Back returns", async () => {
  await start(<Hypertext />);
  await expectAccessible();
  await words("eclipse").hover();
  await expect.element(page.getByText("Go to “Eclipses”")).toBeVisible();
  await words("tides in its rock").hover();
  await expect.element(page.getByText("Go to “Tides”")).toBeVisible();
  await expect.poll(() => styleOf("tides in its rock").backgroundColor).not.toBe("rgba(0, 0, 0, 0)");
  await words("tides in its rock").click();
  await expect.poll(() => shown()[0]).toBe("Tides");
  await expect.element(role("img", /oceans bulge/)).toBeVisible();
  await role("button", "New and full moon").click();
  await expect.element(page.getByText("That’s right.")).toBeVisible();
  await role("button", "Back").click();
  await expect.poll(() => shown()[0]).toBe("The Moon");
});

test("Tab and Enter follow links and fold sections, and pass over what is folded", async () => {
  await start(<Hypertext />);
  await userEvent.keyboard("{Tab}{Tab}{Tab}{Tab}{Enter}");
  await expect.element(role("button", "One face")).toHaveAttribute("aria-expanded", "false");
  await userEvent.keyboard("{Tab}{Tab}{Enter}");
  await expect.poll(() => shown()[0]).toBe("Eclipses");
  await userEvent.keyboard("{Tab}{Tab}{Tab}{Tab}{Tab}");
  await expect.element(role("button", "Full")).toHaveFocus();
});

test("an embedded control keeps its state while its section is folded", async () => {
  await start(<Hypertext />);
  await role("slider").click();
  await userEvent.keyboard("{Home}");
  await expect.element(page.getByText("New moon")).toBeVisible();
  await words("Phases").click();
  await expect.element(role("slider")).not.toBeInTheDocument();
  await role("button", "Phases").click();
  await expect.element(page.getByText("New moon")).toBeVisible();
  await role("button", "Fold all").click();
  await expect.poll(() => shown().join()).not.toMatch(/The Sun/);
});

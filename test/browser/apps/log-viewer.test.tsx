import { createText } from "tktext";
import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { LogViewer } from "../../../stories/apps/log-viewer/log-viewer.js";
import { Log } from "../../../stories/apps/log-viewer/log.js";
import { failOnConsole } from "../../support/quiet-console.js";
import { shortcut } from "../../support/browser-input.js";
import { expectAccessible, role, shown, start, styleOf } from "./desk.js";

failOnConsole();

const total = () => Number(document.querySelector(".app-status strong")!.textContent.replace(/\D/g, ""));
const lastNumber = () => Number([...document.querySelectorAll(".tktext-number")].at(-1)?.textContent);
const open = (content: BlobPart, name: string) =>
  userEvent.upload(document.querySelector("input[type=file]")!, new File([content], name));

test("the stream passes a million lines, followed until the user scrolls away", { timeout: 400_000 }, async () => {
  await start(<LogViewer />);
  await expect.poll(total, { timeout: 360_000, interval: 1000 }).toBeGreaterThan(1_000_000);
  expect(lastNumber()).toBeGreaterThan(1_000_000);
  expect(document.querySelectorAll("*").length).toBeLessThan(2000);

  await userEvent.wheel(document.querySelector(".tktext-scroller")!, { delta: { y: -3000 } });
  await expect.element(role("button", "Follow")).toHaveAttribute("aria-pressed", "false");
  const now = total();
  await expect.poll(total).toBeGreaterThan(now);
  expect(lastNumber()).toBeLessThan(now);
  await role("button", "Follow").click();
  await expect.poll(lastNumber).toBeGreaterThan(now);
});

test("a file opens with its colours, and is filtered and searched", async () => {
  await start(<LogViewer />);
  await open("\ufeffINFO up\r\n[error] \x1b[31mdisk\x1b[0m full\r\n  at write\r\nDEBUG disk idle", "app.log");
  await expect.poll(shown).toEqual(["INFO up", "[error] disk full", "  at write", "DEBUG disk idle", ""]);
  expect(styleOf("disk").color).toBe("rgb(179, 33, 42)");
  await expectAccessible();

  await shortcut("f");
  await userEvent.keyboard("DISK");
  await expect.element(page.getByText("2 found")).toBeVisible();
  await role("button", "Errors 2").click();
  await expect.poll(shown).toEqual(["INFO up", "DEBUG disk idle", ""]);
  await userEvent.keyboard("{Enter}");
  await expect.element(page.getByText("1 of 1")).toBeVisible();

  await open(Uint8Array.of(0x89, 0, 0, 1, 2, 0, 0, 0, 3), "photo.png");
  await expect.element(page.getByRole("alert")).toHaveTextContent("photo.png was not opened");
  expect(shown()[0]).toBe("INFO up");
});

test("escapes never reach the text, and a style lasts until it is reset", () => {
  const text = createText();
  new Log(text).append(["\x1b]0;title\x07\x1b[1;38;5;196ma\x1b[K", "b\x1b[22;48;2;1;2;3mc\x1b[md"]);
  expect(text.value).toBe("a\nbcd\n");
  const tags = ["1.0", "2.0", "2.1", "2.2"].map((index) => text.tag.names(index).sort().join(" "));
  expect(tags).toEqual([
    "bold fg:rgb(255,0,0) info",
    "bold fg:rgb(255,0,0) info",
    "bg:rgb(1,2,3) fg:rgb(255,0,0) info",
    "info",
  ]);
});

test("a file of one line counts as 1 line", async () => {
  await start(<LogViewer />);
  await open("INFO up\n", "app.log");
  await expect.element(page.getByText("1 line", { exact: true })).toBeVisible();
});

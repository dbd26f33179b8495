import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { button, dialog, expectCount, expectWords, field, FIND, show } from "./page.js";

// A policy cannot be taken back, so this test has a file, and with it a page, of its own.
test("under a strict CSP, a runaway pattern answers or stops, and the next search works", async () => {
  const policy = Object.assign(document.createElement("meta"), {
    httpEquiv: "Content-Security-Policy",
    content:
      "script-src 'self'; style-src 'self'; img-src 'self'; worker-src 'none'; require-trusted-types-for 'script'",
  });
  document.head.append(policy);
  const violations: string[] = [];
  document.addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));

  await show(`${"a".repeat(40)}!`);
  await userEvent.keyboard(FIND);
  await userEvent.click(button("Regular expression"));
  expect(getComputedStyle(dialog()!).display).toBe("grid");
  for (const pattern of ["(a+)+$", "(a|aa)+$", "(a*)*b", "(\\w+\\s?)+$"]) {
    await userEvent.fill(field("Find"), pattern);
    await expectCount("No results");
    await userEvent.fill(field("Find"), "a!");
    await expectCount("1 of 1");
  }
  await userEvent.fill(field("Find"), "(a+)+\\1$");
  await expectWords("takes too long");
  await userEvent.fill(field("Find"), "a{20}");
  await expectWords(" of 2");
  expect(violations).toEqual([]);
  expect(() => (document.createElement("p").innerHTML = "the policy is on")).toThrow(TypeError);
});

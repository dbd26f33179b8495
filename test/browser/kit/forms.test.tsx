import { render, screen } from "@testing-library/react";
import { useState } from "react";
import { createText } from "tktext";
import { LineNumbers, TextView } from "tktext/react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { axeFindings } from "../../support/axe.js";
import { nextFrame } from "../../support/browser-page.js";

test("a long text is not copied at each edit, yet is in its place among fields of the same name", async () => {
  const text = createText("line\n".repeat(100_000));
  render(
    <form>
      <input name="notes" defaultValue="before" aria-label="Before" />
      <TextView text={text} name="notes" aria-label="Notes" />
      <input name="last" defaultValue="after" aria-label="After" />
    </form>,
  );
  const read = vi.spyOn(text, "value", "get");
  await userEvent.click(screen.getByLabelText("Notes"));
  await userEvent.keyboard("xyz");
  expect(read).not.toHaveBeenCalled();

  expect(text.value).toContain("xyz");
  const entries = [...new FormData(document.forms[0])].map(([name, value]) => [name, value === text.value || value]);
  expect(entries).toEqual([
    ["notes", "before"],
    ["notes", true],
    ["last", "after"],
  ]);
  expect(document.querySelector<HTMLInputElement>("[type=hidden]")!.value === text.value).toBe(true);
});

test("an empty required view stops its form and takes the focus; filled, it is sent; reset, it is empty", async () => {
  const sent: unknown[] = [];
  const send = (event) => {
    event.preventDefault();
    sent.push(new FormData(event.currentTarget).get("notes"));
  };
  render(
    <form onSubmit={send}>
      <TextView name="notes" required height={3} aria-label="Notes" />
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>,
  );
  const textbox = screen.getByRole("textbox");
  await userEvent.click(screen.getByText("Send"));
  await expect.element(textbox).toHaveFocus();
  await userEvent.keyboard("a{Enter}b");
  await userEvent.click(screen.getByText("Send"));
  expect(sent).toEqual(["a\nb"]);
  await userEvent.click(screen.getByText("Reset"));
  await expect.poll(() => textbox.textContent).toBe("");
  expect(document.forms[0].checkValidity()).toBe(false);
});

test("a label focuses the view, and with tabMovesFocus, Tab goes on to the next field", async () => {
  render(
    <>
      <label htmlFor="notes">Notes</label>
      <TextView id="notes" name="notes" required tabMovesFocus height={3} />
      <input aria-label="Next" />
    </>,
  );
  await userEvent.click(screen.getByText("Notes"));
  await expect.element(screen.getByRole("textbox", { name: "Notes" })).toHaveFocus();
  await userEvent.keyboard("{Tab}");
  await expect.element(screen.getByLabelText("Next")).toHaveFocus();
});

test("a click in a view inside a label puts the cursor there", async () => {
  const text = createText("abc");
  render(
    <label>
      Notes
      <TextView text={text} required height={3} />
    </label>,
  );
  await userEvent.click(screen.getByRole("textbox"));
  await userEvent.keyboard("d");
  expect(text.value).toBe("abcd");
});

test.each([{}, { readOnly: true }, { disabled: true }, { required: true, name: "notes" }, { defaultValue: "" }])(
  "axe finds nothing in a view with %o",
  async (props) => {
    const { container } = render(
      <form>
        <label htmlFor="notes">Notes</label>
        <TextView id="notes" placeholder="Write" defaultValue={"line\n".repeat(100)} {...props}>
          <LineNumbers />
        </TextView>
      </form>,
    );
    await expect.poll(() => container.querySelector(".tktext-number")).not.toBeNull();
    expect(await axeFindings(container)).toEqual([]);
  },
);

test("a form sends no text past the limit at which a parent cuts it", async () => {
  const sent: unknown[] = [];
  function Code() {
    const [value, setValue] = useState("");
    const send = (event) => {
      event.preventDefault();
      sent.push(new FormData(event.currentTarget).get("code"));
    };
    return (
      <form onSubmit={send}>
        <TextView name="code" tabMovesFocus value={value} onChange={(next) => setValue(next.slice(0, 5))} />
        <button>Send</button>
      </form>
    );
  }
  render(<Code />);
  await userEvent.type(screen.getByRole("textbox"), "123456789");
  await nextFrame();
  await userEvent.keyboard("{Tab}{Enter}");
  expect(sent).toEqual(["12345"]);
});

test("a disabled field is dimmed, but not a widget whose state alone is disabled", () => {
  const { container } = render(
    <>
      <TextView disabled height={1} />
      <fieldset disabled>
        <TextView height={1} />
      </fieldset>
      <TextView state="disabled" height={1} />
    </>,
  );
  const [grey, white] = ["rgb(246, 247, 249)", "rgb(255, 255, 255)"];
  const views = [...container.querySelectorAll(".tktext")];
  expect(views.map((view) => getComputedStyle(view).backgroundColor)).toEqual([grey, grey, white]);
});

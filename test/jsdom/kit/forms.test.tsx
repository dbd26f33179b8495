import { act, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { createRef, StrictMode } from "react";
import { Controller, useForm } from "react-hook-form";
import { createText, type TextWidget } from "tktext";
import { TextView } from "tktext/react";
import { describe, expect, test, vi } from "vitest";
import { failOnConsole } from "../../support/quiet-console.js";

failOnConsole();
const textbox = () => screen.getByRole("textbox");
const form = () => document.forms[0];
const entries = () => [...new FormData(form())];

function inForm(props, formProps = {}) {
  const ref = createRef<TextWidget>();
  const ui = (props) => (
    <form {...formProps}>
      <TextView ref={ref} {...props} />
    </form>
  );
  const { rerender } = render(ui(props), { wrapper: StrictMode });
  return { text: ref.current!, update: (props) => rerender(ui(props)) };
}

describe("form data", () => {
  test("has the text as it is now, under the name as it is now", () => {
    const { text, update } = inForm({ name: "notes", defaultValue: "a\nb" });
    text.insert("end", "c");
    expect(entries()).toEqual([["notes", "a\nbc"]]);
    update({ name: "body" });
    expect(entries()).toEqual([["body", "a\nbc"]]);
  });

  test("has a long text", () => {
    const long = "line\n".repeat(10_000);
    inForm({ name: "notes", defaultValue: long });
    expect(entries()).toEqual([["notes", long]]);
  });

  test.each([{}, { name: "notes", disabled: true }])("leaves out a view with %o", (props) => {
    inForm({ defaultValue: "a", ...props });
    expect(entries()).toEqual([]);
  });

  test("a view outside its form is submitted and reset with it", () => {
    render(
      <>
        <form id="far" />
        <TextView form="far" name="notes" defaultValue="a" ref={(text) => void text?.insert("end", "b")} />
      </>,
    );
    expect(entries()).toEqual([["notes", "ab"]]);
    form().reset();
    expect(entries()).toEqual([["notes", "a"]]);
  });
});

describe("reset", () => {
  test("restores the latest default, with no onChange", () => {
    const onChange = vi.fn();
    const { text, update } = inForm({ defaultValue: "first" });
    text.insert("end", "!");
    update({ defaultValue: "second", onChange });
    form().reset();
    expect(text.value).toBe("second");
    expect(onChange).not.toHaveBeenCalled();
  });

  test("does nothing if it is cancelled", () => {
    const { text } = inForm({ defaultValue: "a" }, { onReset: (event) => event.preventDefault() });
    text.insert("end", "b");
    form().reset();
    expect(text.value).toBe("ab");
  });

  test("leaves a controlled view at its value", () => {
    const { text } = inForm({ value: "kept" });
    form().reset();
    expect(text.value).toBe("kept");
  });

  test.each([
    [{ name: "notes" }, "first"],
    [{ name: "" }, "first!"],
    [{}, "first!"],
  ])("takes a widget of one's own with %o to %s", (props, result) => {
    const { text } = inForm({ text: createText("first"), ...props });
    text.insert("end", "!");
    form().reset();
    expect(text.value).toBe(result);
  });
});

describe("required", () => {
  test("makes the form invalid while the text is empty", () => {
    const { text } = inForm({ required: true });
    expect([form().checkValidity(), textbox().getAttribute("aria-required")]).toEqual([false, "true"]);
    text.insert("end", "a");
    expect(form().checkValidity()).toBe(true);
    form().reset();
    expect(form().checkValidity()).toBe(false);
  });

  test.each(["disabled", "readOnly"])("does not apply to a %s view", (prop) => {
    inForm({ required: true, [prop]: true });
    expect(form().checkValidity()).toBe(true);
  });
});

describe("a fieldset", () => {
  test("disables the view, also when only the DOM says so", async () => {
    render(
      <form>
        <fieldset disabled>
          <fieldset>
            <TextView name="notes" defaultValue="a" />
          </fieldset>
        </fieldset>
      </form>,
    );
    expect([textbox().getAttribute("aria-disabled"), entries()]).toEqual(["true", []]);
    document.querySelector("fieldset")!.disabled = false;
    await waitFor(() => expect(entries()).toEqual([["notes", "a"]]));
    expect(textbox().getAttribute("aria-disabled")).not.toBe("true");
  });

  test("does not disable a view in its legend", () => {
    const text = createText();
    render(
      <fieldset disabled>
        <legend>
          <TextView text={text} />
        </legend>
      </fieldset>,
    );
    expect(text.cget("state")).toBe("normal");
  });
});

describe("a label", () => {
  test.each([
    [
      "that points at the view",
      <>
        <TextView id="notes" required />
        <label htmlFor="notes">Notes</label>
      </>,
    ],
    [
      "around the view",
      <label>
        <span>Notes</span>
        <TextView />
      </label>,
    ],
  ])("%s names it and focuses it", async (_, ui) => {
    render(ui);
    expect(screen.getByRole("textbox", { name: "Notes" })).toBe(screen.getByLabelText("Notes"));
    await userEvent.click(screen.getByText("Notes"));
    expect(document.activeElement).toBe(textbox());
  });

  test("does not focus a disabled view, or take the click of a link inside it", async () => {
    const ui = (disabled) => (
      <>
        <label htmlFor="notes">
          Notes <a href="#help">help</a>
        </label>
        <TextView id="notes" disabled={disabled} />
      </>
    );
    const { rerender } = render(ui(true));
    await userEvent.click(screen.getByText("Notes"));
    expect(document.activeElement).not.toBe(textbox());
    rerender(ui(false));
    await userEvent.click(screen.getByText("help"));
    expect(document.activeElement).not.toBe(textbox());
  });
});

test("react-hook-form's Controller validates, focuses, submits and resets it", async () => {
  const onSubmit = vi.fn();
  function Form() {
    const { control, handleSubmit, reset, formState } = useForm({ defaultValues: { notes: "" } });
    return (
      <form onSubmit={(event) => void handleSubmit((data) => onSubmit(data))(event)}>
        <Controller
          name="notes"
          control={control}
          rules={{ required: true }}
          render={({ field }) => <TextView {...field} />}
        />
        <button>Send</button>
        <button type="button" onClick={() => reset({ notes: "again" })}>
          Reset
        </button>
        {formState.touchedFields.notes && <p>Touched</p>}
      </form>
    );
  }
  render(<Form />);
  await userEvent.click(screen.getByText("Send"));
  await waitFor(() => expect(document.activeElement).toBe(textbox()));
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  await userEvent.keyboard("hello");
  await userEvent.click(screen.getByText("Send"));
  expect(onSubmit.mock.calls).toEqual([[{ notes: "hello" }]]);
  expect(screen.getByText("Touched")).toBeDefined();
  await userEvent.click(screen.getByText("Reset"));
  await waitFor(() => expect(textbox().textContent).toBe("again"));
});

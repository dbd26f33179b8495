import { useId, useRef, useState } from "react";
import type { HTMLAttributes, InputHTMLAttributes, KeyboardEvent, ReactElement, SyntheticEvent } from "react";
import { internalsOf } from "../../../core/src/api/internals.js";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { adoptStyles } from "../../../core/src/dom/styles/adopt.js";
import type { View } from "../../../core/src/dom/view-types.js";
import { useLatest, useLayoutEffect } from "../effects.js";
import { IconButton } from "./icon-button.js";
import type { FindLabels } from "./labels.js";
import { keepClear } from "./placement.js";
import { replacementOf, seeded, type Query } from "./query.js";
import { bindCommands, commandOf, type Command } from "./shortcuts.js";
import { FIND_CSS } from "./styles.js";
import { useSearch } from "./use-search.js";

/** What the panel opens with: the query that it last had, and the step to take if F3 opened it. */
export interface Opening {
  query: Query;
  step?: Command;
}

interface PanelProps {
  text: TextWidget;
  view: View | undefined;
  openingRef: { current: Opening };
  autoFocus: boolean;
  editable: boolean;
  replacing: boolean;
  words: FindLabels;
  onMode: (mode: "find" | "replace") => void;
  onClose: () => void;
  rest: HTMLAttributes<HTMLDivElement>;
}

const SWITCHES = ["matchCase", "wholeWord", "regexp", "inSelection"] as const;
/** The characters on each side of a match that a screen reader hears. */
const CONTEXT = 30;

/** A form's `onChange` would take typing in the dialog for a change of its own data. */
const keepInside = (event: SyntheticEvent): void => event.stopPropagation();

/** The dialog while it is open. */
export function Panel(props: PanelProps): ReactElement {
  const { text, view, openingRef, editable, replacing, words, onMode, onClose, rest } = props;
  const internals = internalsOf(text);
  // eslint-disable-next-line react-hooks/refs -- It is read once, and nothing writes to it during a render.
  const [query, setQuery] = useState(() =>
    openingRef.current.step ? openingRef.current.query : seeded(openingRef.current.query, text),
  );
  const [replaced, setReplaced] = useState<number>();
  const { find, matchCase, wholeWord, regexp, inSelection, incremental } = query;
  const search = useSearch(text, find, { noCase: !matchCase, wholeWord, regexp, inSelection, incremental });
  const { count, current, error } = search;
  const dialogRef = useRef<HTMLDivElement>(null);
  const noticeId = useId();

  function ask(change: Partial<Query>): void {
    setQuery({ ...query, ...change, incremental: true });
    setReplaced(undefined);
  }

  function focusField(name: string): void {
    const field = dialogRef.current?.querySelector<HTMLInputElement>(`[data-field=${name}]`);
    field?.focus({ preventScroll: true });
    field?.select();
  }

  const hasFocus = (): boolean => !!dialogRef.current?.matches(":focus-within");

  function run(command: Command): boolean {
    setReplaced(undefined);
    if (command === "FindNext") search.next();
    else if (command === "FindPrevious") search.previous();
    else {
      const selected = text.tag.nextRange("sel", "1.0");
      if (!hasFocus() && (selected?.[0] !== current?.from || selected?.[1] !== current?.to))
        setQuery(seeded(query, text));
      if (command === "Replace") onMode("replace");
      setFocusing({ field: command === "Replace" && editable && find && hasFocus() ? "replace" : "find" });
    }
    return true;
  }

  function replace(all: boolean): void {
    if (!all) search.replace(replacementOf(query));
    setReplaced(all && count ? search.replaceAll(replacementOf(query)) : undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
    rest.onKeyDown?.(event);
    // Safari ends a composition before the Enter that confirms it, which then has only this code to show for it.
    if (event.defaultPrevented || event.nativeEvent.isComposing || event.keyCode === 229) return;
    const command = commandOf(event);
    const switched = SWITCHES.find((name) => name === command);
    const { field } = (event.target as HTMLElement).dataset;
    if (switched) ask({ [switched]: !query[switched] });
    else if (command) run(command as Command);
    else if (event.key === "Escape") onClose();
    else if (event.key !== "Enter" || !field) return;
    else if (field === "replace" && !event.shiftKey) replace(event.ctrlKey || event.metaKey);
    else run(event.shiftKey ? "FindPrevious" : "FindNext");
    event.preventDefault();
    event.stopPropagation();
  }

  // eslint-disable-next-line react-hooks/refs -- As above.
  const [focusing, setFocusing] = useState(() =>
    props.autoFocus && !openingRef.current.step ? { field: "find" } : undefined,
  );
  const latest = useLatest({ run, onClose, current, words, hasFocus });

  useLayoutEffect(() => {
    adoptStyles(dialogRef.current as HTMLElement, FIND_CSS);
    if (internals.destroyed) return undefined;
    const { step } = openingRef.current;
    const { hasFocus } = latest.current;
    if (step) latest.current.run(step);
    const unbind = bindCommands(text, (command) => latest.current.run(command));
    const unbindEscape = text.bind("<Escape>", () => (latest.current.onClose(), "break"));
    return () => {
      unbind();
      unbindEscape();
      if (hasFocus() && !internals.destroyed) text.focus();
    };
  }, [text, internals, openingRef, latest]);

  useLayoutEffect(() => {
    openingRef.current = { query: { ...query, inSelection: false, incremental: false } };
  }, [query, openingRef]);

  useLayoutEffect(() => focusing && focusField(focusing.field), [focusing]);

  useLayoutEffect(() => {
    const reveal = (): void => {
      const match = latest.current.current;
      if (match && !internals.destroyed && text.compare(match.to, "==", "insert")) text.see(match.from);
    };
    return view && keepClear(dialogRef.current as HTMLElement, view, reveal);
  }, [text, internals, view, latest]);

  useLayoutEffect(() => {
    const match = latest.current.current;
    if (!match || internals.destroyed || !text.compare(match.to, "==", "insert")) return;
    const { line, char } = text.position(match.from);
    const around = text.get(
      { line, char: Math.max(0, char - CONTEXT) },
      { line, char: char + 2 * CONTEXT },
      { displayChars: true },
    );
    view?.announce(latest.current.words.context(line, around));
  }, [text, internals, view, latest, current?.from]);

  const fieldProps = (
    name: string,
    label: string,
  ): InputHTMLAttributes<HTMLInputElement> & { "data-field": string } => ({
    "data-field": name,
    "aria-label": label,
    placeholder: label,
    // No form has this id, so the field belongs to none.
    form: noticeId,
    autoComplete: "off",
    autoCorrect: "off",
    autoCapitalize: "off",
    spellCheck: false,
  });
  const idle = !count;
  const status =
    !find || error
      ? ""
      : count
        ? words.count(search.currentIndex + 1, count)
        : search.searching
          ? words.searching
          : words.noMatches;
  const notice = error
    ? words.error(error)
    : replaced !== undefined
      ? words.replaced(replaced)
      : search.wrapped
        ? words.wrapped
        : "";

  return (
    <div
      role="dialog"
      aria-label={words.dialog}
      tabIndex={-1}
      data-mode={replacing ? "replace" : "find"}
      data-state={error ? "error" : search.searching ? "searching" : count ? "found" : find ? "none" : "empty"}
      onChange={keepInside}
      onInput={keepInside}
      {...rest}
      ref={dialogRef}
      className={`tktext-find ${rest.className ?? ""}`.trim()}
      onKeyDown={onKeyDown}
    >
      {editable && (
        <IconButton
          action="toggleReplace"
          label={words.toggleReplace}
          aria-expanded={replacing}
          onClick={() => onMode(replacing ? "find" : "replace")}
        />
      )}
      <input
        {...fieldProps("find", words.find)}
        value={find}
        aria-invalid={!!error}
        aria-describedby={noticeId}
        onChange={(event) => ask({ find: event.target.value })}
      />
      {replacing && (
        <input
          {...fieldProps("replace", words.replaceWith)}
          value={query.replacement}
          onChange={(event) => setQuery({ ...query, replacement: event.target.value })}
        />
      )}
      <div data-part="switches">
        {SWITCHES.map((name) => (
          <IconButton
            key={name}
            action={name}
            label={words[name]}
            aria-pressed={!!query[name]}
            onClick={() => ask({ [name]: !query[name] })}
          />
        ))}
      </div>
      <div data-part="count" role="status" aria-busy={search.searching}>
        {status}
      </div>
      <div data-part="steps">
        <IconButton action="previous" label={words.previous} aria-disabled={idle} onClick={() => run("FindPrevious")} />
        <IconButton action="next" label={words.next} aria-disabled={idle} onClick={() => run("FindNext")} />
      </div>
      {replacing && (
        <div data-part="replace">
          {(["replace", "replaceAll"] as const).map((name) => (
            <button
              key={name}
              type="button"
              tabIndex={0}
              data-action={name}
              aria-disabled={idle}
              onClick={() => replace(name !== "replace")}
            >
              {words[name]}
            </button>
          ))}
        </div>
      )}
      <IconButton action="close" label={words.close} onClick={onClose} />
      <div data-part="notice" id={noticeId} aria-live="polite">
        {notice}
      </div>
    </div>
  );
}

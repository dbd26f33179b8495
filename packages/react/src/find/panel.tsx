import { useId } from "react";
import type { HTMLAttributes, InputHTMLAttributes, ReactElement, SyntheticEvent } from "react";
import { adoptStyles } from "../../../core/src/dom/styles/adopt.js";
import type { View } from "../../../core/src/dom/view-types.js";
import type { SearchState } from "../../../core/src/search/live/state.js";
import { useLayoutEffect } from "../effects.js";
import { IconButton } from "./icon-button.js";
import type { FindLabels } from "./labels.js";
import { SWITCHES } from "./query.js";
import { FIND_CSS } from "./styles.js";
import { useMatchInView } from "./use-match-in-view.js";
import { usePanel, type PanelSetup } from "./use-panel.js";

interface PanelProps extends PanelSetup {
  view: View | undefined;
  replacing: boolean;
  words: FindLabels;
  rest: HTMLAttributes<HTMLDivElement>;
}

/** A form's `onChange` would take typing in the dialog for a change of its own data. */
const keepInside = (event: SyntheticEvent): void => event.stopPropagation();

function countOf({ count, currentIndex, searching }: SearchState, words: FindLabels): string {
  if (count) return words.count(currentIndex + 1, count);
  return searching ? words.searching : words.noMatches;
}

function noticeOf({ error, wrapped }: SearchState, replaced: number | undefined, words: FindLabels): string {
  if (error) return words.error(error);
  if (replaced !== undefined) return words.replaced(replaced);
  return wrapped ? words.wrapped : "";
}

/** The dialog while it is open. */
export function Panel(props: PanelProps): ReactElement {
  const { text, view, editable, replacing, words, onMode, onClose, rest } = props;
  const { dialogRef, query, search, replaced, change, run, replace, onKeyDown } = usePanel(props);
  const { find } = query;
  const { count, error } = search;
  const noticeId = useId();
  useLayoutEffect(() => adoptStyles(dialogRef.current as HTMLElement, FIND_CSS), [dialogRef]);
  useMatchInView(text, view, dialogRef, search.current, words);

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
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        onKeyDown(event);
      }}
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
        onChange={(event) => change({ find: event.target.value })}
      />
      {replacing && (
        <input
          {...fieldProps("replace", words.replaceWith)}
          value={query.replacement}
          onChange={(event) => change({ replacement: event.target.value })}
        />
      )}
      <div data-part="switches">
        {SWITCHES.map((name) => (
          <IconButton
            key={name}
            action={name}
            label={words[name]}
            aria-pressed={!!query[name]}
            onClick={() => change({ [name]: !query[name] })}
          />
        ))}
      </div>
      <div data-part="count" role="status" aria-busy={search.searching}>
        {find && !error && countOf(search, words)}
      </div>
      <div data-part="steps">
        <IconButton
          action="previous"
          label={words.previous}
          aria-disabled={!count}
          onClick={() => run("FindPrevious")}
        />
        <IconButton action="next" label={words.next} aria-disabled={!count} onClick={() => run("FindNext")} />
      </div>
      {replacing && (
        <div data-part="replace">
          {(["replace", "replaceAll"] as const).map((name) => (
            <button
              key={name}
              type="button"
              tabIndex={0}
              data-action={name}
              aria-disabled={!count}
              onClick={() => replace(name !== "replace")}
            >
              {words[name]}
            </button>
          ))}
        </div>
      )}
      <IconButton action="close" label={words.close} onClick={onClose} />
      <div data-part="notice" id={noticeId} aria-live="polite">
        {noticeOf(search, replaced, words)}
      </div>
    </div>
  );
}

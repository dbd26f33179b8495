import type { ButtonHTMLAttributes, ReactElement } from "react";

/** Strokes on a 16 px grid, by the name of their button's label. */
const ICONS = {
  toggleReplace: "M6 4l4 4-4 4",
  matchCase: "M1 12.5l3.3-9 3.3 9M2.2 9.5h4.2M14.5 7v5.5m0-2.7a2.5 2.7 0 100 .1",
  wholeWord: "M1 11.5v2h14v-2M7 5.5v5m0-2.5a2.2 2.4 0 100 .1M9.5 2.5v8m0-2.5a2.2 2.4 0 110 .1",
  regexp: "M10.5 2v7M7.5 3.8l6 3.4m0-3.4l-6 3.4M3 11.5h1.5V13H3z",
  inSelection: "M2.5 4h11M2.5 8h11M2.5 12h7",
  previous: "M8 13.5v-11M3.5 7L8 2.5 12.5 7",
  next: "M8 2.5v11M3.5 9L8 13.5 12.5 9",
  close: "M3.5 3.5l9 9m0-9l-9 9",
};

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  action: keyof typeof ICONS;
  label: string;
}

export function IconButton({ action, label, ...rest }: IconButtonProps): ReactElement {
  return (
    // Safari's Tab key passes over a button that has no tabindex.
    <button type="button" tabIndex={0} data-action={action} aria-label={label} title={label} {...rest}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={ICONS[action]} />
      </svg>
    </button>
  );
}

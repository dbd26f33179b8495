/** The dialog's style sheet. `:where` keeps its outer look below any class that is passed to it. */
export const FIND_CSS = `
:where(.tktext-find) {
  --tk-button: 24px;
  position: absolute;
  z-index: 2;
  top: 6px;
  right: 18px;
  display: grid;
  grid-template:
    "toggle find count steps close" auto
    "toggle with replace replace replace" auto
    ". notice notice notice notice" auto / auto minmax(0, 1fr) auto auto auto;
  align-items: center;
  box-sizing: border-box;
  width: min(484px, 100% - 36px);
  padding: 5px;
  border: 1px solid var(--tk-border);
  border-radius: 8px;
  outline: none;
  box-shadow: 0 4px 14px #0002;
  color: var(--tk-foreground);
  background: var(--tk-panel);
  font: 13px/1.35 system-ui, sans-serif;
}
:where(.tktext-find[data-docked]) {
  position: static;
  order: -1;
  flex: none;
  width: auto;
  border-width: 0 0 1px;
  border-radius: inherit;
  border-end-start-radius: 0;
  border-end-end-radius: 0;
  box-shadow: none;
  contain: inline-size;
}
:where(.tktext-find[data-narrow]) {
  grid-template:
    "toggle find find find close" auto
    "toggle with with with ." auto
    ". count replace steps steps" auto
    ". notice notice notice notice" auto / auto minmax(0, 1fr) auto auto auto;
}
:where(.tktext-find[data-tiny]) {
  grid-template:
    "toggle find find close" auto
    "toggle with with with" auto
    "switches switches steps steps" auto
    "count count count count" auto
    "replace replace replace replace" auto
    "notice notice notice notice" auto / auto minmax(0, 1fr) auto auto;
}
.tktext-find :is(input, button) { box-sizing: border-box; margin: 0; border: 1px solid transparent; border-radius: 5px; color: inherit; background: none; font: inherit }
.tktext-find :focus-visible { outline: 2px solid var(--tk-accent); outline-offset: -1px }
.tktext-find input { grid-area: with; width: 100%; height: calc(var(--tk-button) + 6px); margin-top: 4px; padding: 0 8px; border-color: var(--tk-border); background: var(--tk-background) }
.tktext-find input::placeholder { color: var(--tk-muted); opacity: 1 }
.tktext-find [data-field="find"] { grid-area: find; margin: 0; padding-inline-end: calc(4 * var(--tk-button) + 10px) }
.tktext-find [aria-invalid="true"] { border-color: var(--tk-danger); outline-color: var(--tk-danger) }
.tktext-find button { display: grid; place-items: center; min-width: var(--tk-button); min-height: var(--tk-button); padding: 0; white-space: nowrap; cursor: pointer }
.tktext-find button:hover { background: #8883 }
.tktext-find button[aria-pressed="true"] { border-color: var(--tk-accent); color: var(--tk-accent); background: color-mix(in srgb, var(--tk-accent) 16%, transparent) }
.tktext-find button[aria-disabled="true"] { opacity: 0.45; background: none; cursor: default }
.tktext-find svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.3; stroke-linecap: round; stroke-linejoin: round }
.tktext-find [aria-expanded] { grid-area: toggle; align-self: stretch; margin-inline-end: 3px }
.tktext-find [aria-expanded="true"] svg { rotate: 90deg }
.tktext-find [data-action="close"] { grid-area: close; margin-inline-start: 2px }
.tktext-find [data-part] { display: flex; gap: 1px }
.tktext-find [data-part="switches"] { grid-area: find; justify-self: end; margin: 0 3px }
.tktext-find [data-part="count"] { grid-area: count; min-width: 82px; padding: 0 4px 0 8px; white-space: nowrap; font-variant-numeric: tabular-nums }
.tktext-find [data-part="steps"] { grid-area: steps; justify-self: end }
.tktext-find [data-part="replace"] { grid-area: replace; gap: 4px; margin: 4px 0 0; margin-inline-start: 6px }
.tktext-find [data-part="replace"] button { flex: auto; padding: 4px 8px; border-color: var(--tk-border) }
.tktext-find[data-narrow] :is([data-part="count"], [data-part="steps"]) { min-width: 0; margin: 4px 0 0 4px; padding: 0; white-space: normal }
.tktext-find[data-tiny] [data-field="find"] { padding-inline-end: 8px }
.tktext-find[data-tiny] [data-part="switches"] { grid-area: switches; justify-self: start; margin: 4px 0 0 }
.tktext-find[data-tiny] [data-part="replace"] { flex-wrap: wrap; margin-inline-start: 0 }
.tktext-find [data-part="notice"] { grid-area: notice; color: var(--tk-muted); font-size: 12px }
.tktext-find [data-part="notice"]:not(:empty) { padding: 4px 2px 0 }
.tktext-find[data-state="searching"] [data-part="count"] { color: var(--tk-muted) }
.tktext-find[data-state="none"] [data-part="count"], .tktext-find[data-state="error"] [data-part="notice"] { color: var(--tk-danger) }
@media (pointer: coarse) {
  .tktext-find { --tk-button: 32px }
  .tktext-find input { font-size: 16px }
}
@media (forced-colors: active) {
  .tktext-search-match { outline: 1px solid }
  .tktext-find button[aria-pressed="true"] { border: 2px solid Highlight }
}
`;

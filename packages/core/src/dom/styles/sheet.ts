/**
 * The view's style sheet. `--tktext-*` are the theme's variables. `--tk-*` are what applies inside
 * one view: the sheet resets them all, so that a view in an embedded window inherits none, and
 * `rootStyle` overrides them from the options. The outer look is in the layer that Tailwind also
 * calls "components", so both plain CSS and utility classes win over it.
 */
export const VIEW_CSS = `
:where([data-theme="light"]) { --tktext-scheme: light }
:where([data-theme="dark"]) { --tktext-scheme: dark }
:where(.tktext) {
  --tk-background: var(--tktext-background, light-dark(#fff, #16181d));
  --tk-foreground: var(--tktext-foreground, light-dark(#1d2129, #dfe3ea));
  --tk-muted: var(--tktext-muted, color-mix(in srgb, var(--tk-foreground) 66%, var(--tk-background)));
  --tk-border: var(--tktext-border, light-dark(#c9ced6, #3a404b));
  --tk-accent: var(--tktext-accent, light-dark(#2563eb, #6ea3ff));
  --tk-selection: var(--tktext-selection, light-dark(#2f7df64d, #4b8dff5c));
  --tk-selection-inactive: var(--tktext-selection-inactive, #808a9c47);
  --tk-cursor: var(--tktext-cursor, var(--tk-foreground));
  --tk-panel: var(--tktext-panel, light-dark(#f6f7f9, #22262e));
  --tk-match: var(--tktext-match, light-dark(#ffd33d70, #d2992250));
  --tk-match-current: var(--tktext-match-current, light-dark(#ff9632a6, #d9730d85));
  --tk-danger: var(--tktext-danger, light-dark(#c4262e, #ff8b85));
  --tk-family: var(--tktext-font-family, ui-monospace, SFMono-Regular, Menlo, Consolas, monospace);
  --tk-size: var(--tktext-font-size, 14px);
  --tk-leading: var(--tktext-line-height, 1.5);
  --tk-weight: normal;
  --tk-slant: normal;
  --tk-variant: normal;
  --tk-stretch: normal;
  --tk-rules: none;
  --tk-blurred: var(--tk-selection-inactive);
  --tk-selected: var(--tk-blurred, var(--tk-selection));
  --tk-native: transparent;
  --tk-cursor-width: 2px;
  --tk-cursor-relief: none;
  --tk-ring: 1px;
  --tk-ring-on: var(--tk-accent);
  --tk-ring-off: var(--tk-border);
  --tk-outline: 1px solid var(--tk-ring-on);
  --tk-radius: 6px;
  --tk-inset: 0px;
  --tk-relief: none;
  --tk-pad-x: 10px;
  --tk-pad-y: 6px;
  --tk-above: 0px;
  --tk-below: 0px;
  --tk-white-space: pre-wrap;
  --tk-line-break: auto;
  --tk-tab: 8;
  --tk-pointer: text;
  --tk-fit: 100%;
  --tk-width: initial;
  --tk-height: calc(24 * (1lh + var(--tk-above) + var(--tk-below)));
  position: relative;
  display: flex;
  flex-direction: column;
  box-sizing: border-box;
  isolation: isolate;
  overflow-anchor: none;
}
.tktext[hidden] { display: none }
.tktext[data-focused] { --tk-blurred: initial }
@layer theme, base, components;
@layer components {
  .tktext {
    width: var(--tk-fit);
    min-width: 0;
    max-width: 100%;
    min-height: 0;
    padding: var(--tk-inset);
    border: var(--tk-ring) solid var(--tk-ring-off);
    border-radius: var(--tk-radius);
    box-shadow: var(--tk-relief);
    color-scheme: var(--tktext-scheme, light dark);
    color: var(--tk-foreground);
    background: var(--tk-background);
    font: var(--tk-slant) var(--tk-variant) var(--tk-weight) var(--tk-stretch) var(--tk-size) / var(--tk-leading) var(--tk-family);
    text-align: start;
  }
  .tktext[data-disabled], fieldset:disabled > .tktext, fieldset:disabled > :not(legend) .tktext { color: var(--tk-muted); background: var(--tk-panel) }
  .tktext[data-focused] { border-color: var(--tk-ring-on); outline: var(--tk-outline) }
}

.tktext-scroller, .tktext-preview {
  flex: 1 1 auto;
  box-sizing: content-box;
  width: calc(var(--tk-width) + var(--tk-beside, 0px));
  min-width: 100%;
  max-width: 100%;
  height: var(--tk-height);
  min-height: 0;
  max-height: 15000000px;
  border-block: var(--tk-pad-y) solid transparent;
  border-radius: inherit;
  overflow: auto;
  overflow-anchor: none;
  outline: none;
  scroll-behavior: auto;
  scrollbar-color: #8888 transparent;
  contain: inline-size;
  contain-intrinsic-inline-size: 20ch;
  direction: ltr;
  cursor: var(--tk-pointer);
}
.tktext-sizer { display: flex; min-width: 100%; min-height: 100% }
.tktext-page { position: relative; flex: 1; overflow: clip; isolation: isolate }
.tktext-layer, .tktext-placeholder, .tktext-offstage, .tktext-offstage > * { position: absolute; top: 0; left: 0 }
.tktext-layer { width: 100%; contain: size layout }
.tktext-content, .tktext-probe, .tktext-placeholder { box-sizing: content-box; padding: 0 var(--tk-pad-x); outline: none }
/* Chromium wakes twice a second to blink a caret, even a transparent one. */
.tktext-content { caret-color: transparent; caret-animation: manual }
.tktext:dir(rtl) .tktext-content:not([dir]) { direction: rtl }
.tktext-placeholder { right: 0; color: var(--tk-muted); white-space: pre-wrap; pointer-events: none }

.tktext-offstage { width: 0; height: 0; overflow: clip; visibility: hidden }
.tktext-ruler { width: 1000px; height: 1000px; white-space: pre; direction: ltr }
.tktext-ruler > div { width: max-content; padding: var(--tk-above) 0 var(--tk-below) var(--tk-pad-x) }
.tktext-ruler span::before { content: attr(data-sample) }
.tktext-ruler i { display: inline-block }

.tktext-line {
  display: flow-root;
  box-sizing: border-box;
  padding: var(--tk-above) 0 var(--tk-below);
  white-space: var(--tk-white-space);
  line-break: var(--tk-line-break);
  overflow-wrap: anywhere;
  tab-size: calc(var(--tk-tab) * 1ch);
  text-decoration: var(--tk-rules);
}
.tktext-line[data-bound] { max-width: var(--tk-bound) }
.tktext-line[data-tail] { position: relative; overflow: clip; isolation: isolate }
.tktext-line[data-tail="line"]::after, .tktext-line[data-tail="rows"] > div::after {
  content: "";
  position: absolute;
  z-index: -1;
  width: 100%;
  height: 100%;
  background: var(--tk-tail);
}
.tktext-filled { padding-block: var(--tk-lead, 0) }
.tktext-line[data-one-row] { overflow-y: clip }
.tktext-line[data-one-row] .tktext-filled { padding-block: 100vh }
.tktext-line[data-one-row]::after { top: 0 }
.tktext-line[data-parked] { position: absolute; width: 100%; opacity: 0; pointer-events: none }
.tktext-tab { tab-size: 0 }

.tktext-embed { display: inline-flex; align-items: center; text-indent: 0 }
.tktext-embed::before { content: "\\200b" }
.tktext-embed > * { position: relative; flex: none; max-width: none; contain: layout }
.tktext-embed.tktext-selected { position: relative }
.tktext-embed.tktext-selected::after { content: ""; position: absolute; inset: 0; background: var(--tk-selected); opacity: .6; pointer-events: none }
.tktext-window { display: grid; grid-auto-flow: column; white-space: normal; line-break: auto; text-align: start; cursor: auto; caret-color: auto; caret-animation: auto }
.tktext-window[data-stretch] > * { box-sizing: border-box; min-height: 100% }

.tktext-content::selection, .tktext-content ::selection { background: var(--tk-native) }
.tktext[data-native], .tktext-window { --tk-native: var(--tk-selection) }
.tktext[data-native] .tktext-content, .tktext[data-composing] .tktext-content { caret-color: var(--tk-cursor); caret-animation: auto }

.tktext-cursor {
  position: absolute;
  top: 0;
  left: 0;
  box-sizing: border-box;
  width: var(--tk-cursor-width);
  margin-left: calc(var(--tk-cursor-width) / -2);
  background: var(--tk-cursor);
  box-shadow: var(--tk-cursor-relief);
  color: var(--tk-background);
  white-space: pre;
  overflow: hidden;
  pointer-events: none;
  forced-color-adjust: none;
}
.tktext-cursor[data-char] { margin: 0 }
.tktext-cursor[data-char]::after { content: attr(data-char) }
.tktext-cursor[data-hollow] { border: 1px solid var(--tk-cursor); background: none; color: transparent }

.tktext-gutter { position: sticky; left: 0; z-index: 1; flex: none; overflow: clip; cursor: default; user-select: none; -webkit-user-select: none }
[data-wide] > .tktext-gutter { background: var(--tk-background) }
.tktext-gutter, .tktext-preview-gutter { box-sizing: content-box; padding: 0 4px 0 12px }
.tktext-gutter > div { position: absolute; right: 4px }
:where(.tktext-gutter) { color: var(--tk-muted); text-align: right; white-space: pre; font-variant-numeric: tabular-nums }
.tktext-number { box-sizing: border-box }
:where(.tktext-number[data-current]) { color: var(--tk-foreground); font-weight: bold }

.tktext-live { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

.tktext-preview { display: flex; contain: none; overflow: hidden; width: auto }
.tktext-preview-gutter { min-width: 2ch; visibility: hidden }
.tktext-preview:not(.tktext:has(.tktext-numbered) > *) > .tktext-preview-gutter { display: none }
.tktext-preview-text { flex: 1; min-width: 0; box-sizing: border-box; width: var(--tk-width); flex-basis: auto; padding: 0 var(--tk-pad-x); contain: inline-size }
.tktext:has(.tktext-numbered) > .tktext-preview .tktext-line { position: relative; overflow: visible }
.tktext:has(.tktext-numbered) > .tktext-preview .tktext-line::before {
  content: attr(data-number);
  position: absolute;
  right: calc(100% + var(--tk-pad-x) + 4px);
  white-space: pre;
  text-indent: 0;
  color: var(--tk-muted);
}

.tktext-print { display: none }
@media print {
  .tktext[data-printing] { display: block; height: auto !important; max-height: none !important; border: 0; outline: 0; color-scheme: light }
  .tktext[data-printing] > :not(.tktext-print) { display: none }
  .tktext-print { display: block; print-color-adjust: exact }
  .tktext-print-row { display: flex; gap: 2ch }
  .tktext-print-number { flex: none; color: var(--tk-muted); text-align: right; white-space: pre }
  .tktext-print .tktext-line { flex: 1; min-width: 0; max-width: none; white-space: pre-wrap !important }
  .tktext-print-notice { margin-top: 1lh; font-weight: bold }
}
@media (forced-colors: active) {
  .tktext-selected { forced-color-adjust: none; color: HighlightText !important; background: Highlight !important }
  .tktext-line[data-tail]::after { forced-color-adjust: none }
  .tktext { --tk-cursor: CanvasText !important; --tk-selected: Highlight }
}
`;

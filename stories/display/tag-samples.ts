import type { Relief, Stipple } from "tktext";
import type { Sample } from "./specimen.js";

const RELIEFS: Relief[] = ["flat", "raised", "sunken", "groove", "ridge", "solid"];
const STIPPLES: Stipple[] = ["gray12", "gray25", "gray50", "gray75"];
const RED = "light-dark(#8b0000, #ff9d96)";
const BLUE = "light-dark(#1d4ed8, #8ab4ff)";
const TIDE =
  "The tide goes out a long way here, and leaves behind it a mile of ribbed sand, a few boats lying on their sides, and the sound of water that you can no longer see.\n";

export const FONTS: Sample[] = [
  ["A Tk font description\n", { font: "Times 22 bold" }],
  ["A CSS shorthand\n", { font: "italic 18px sans-serif" }],
  "Fields combine: ",
  ["bold, ", { font: { weight: "bold" } }],
  ["italic, ", { font: { slant: "italic" } }],
  ["large", { font: { size: 30 } }],
  " and ",
  ["small", { font: { size: 10 } }],
  ".\nAn offset raises x",
  ["2", { offset: 6, font: { size: 10 } }],
  " and lowers H",
  ["2", { offset: -3, font: { size: 10 } }],
  "O.",
];

export const COLORS: Sample[] = [
  ["A foreground", { foreground: RED }],
  ", ",
  ["a background", { background: "light goldenrod", foreground: "black" }],
  " and ",
  ["one that covers the newline\n", { background: "#20b2aa40" }],
  ["Underlined", { underline: true }],
  ", ",
  ["in red", { underline: true, underlineFg: "red" }],
  ", ",
  ["struck out", { overstrike: true }],
  ", ",
  ["both in two colours", { underline: true, underlineFg: "red", overstrike: true, overstrikeFg: BLUE }],
  ".\n",
  ["Select this for its own selection colours.", { selectBackground: "dark green", selectForeground: "yellow" }],
  "\n",
  ["A class name brings any CSS.", { className: "display-wavy" }],
];

export const BORDERS: Sample[] = [
  ...RELIEFS.flatMap((relief): Sample[] => [
    [` ${relief} `, { relief, borderWidth: 3, background: "gray75", foreground: "black" }],
    " ",
  ]),
  "\n\n",
  [
    " A border around whole lines\n runs to the right edge, and joins up.\n",
    { relief: "raised", borderWidth: 2, background: "LightSteelBlue2", foreground: "black" },
  ],
  "\n",
  ...STIPPLES.flatMap((stipple): Sample[] => [[` ${stipple} `, { bgStipple: stipple, background: "#4b8dff90" }], " "]),
  "\n",
  ...STIPPLES.flatMap((stipple): Sample[] => [
    [stipple, { fgStipple: stipple, font: { size: 24, weight: "bold" } }],
    " ",
  ]),
];

export const PARAGRAPHS: Sample[] = [
  ["Justified left\n", { justify: "left" }],
  ["Centred\n", { justify: "center" }],
  ["Justified right\n", { justify: "right" }],
  [`A first-row indent. ${TIDE}`, { lmargin1: "1c", spacing1: 12 }],
  [
    `A hanging indent with coloured margins. ${TIDE}`,
    { lmargin1: 20, lmargin2: 60, rmargin: 60, lmarginColor: "#f5a62340", rmarginColor: "#4b8dff40", spacing1: 12 },
  ],
  [`Space above, between and below. ${TIDE}`, { spacing1: 20, spacing2: 10, spacing3: 20, background: "#20b2aa26" }],
  [`Wrapped at any character. ${TIDE}`, { wrap: "char", spacing1: 12 }],
  ["Not wrapped at all, so the view scrolls sideways if this line is too long for it.", { wrap: "none", spacing1: 12 }],
];

const STOPS = [
  { at: 110 },
  { at: 260, align: "center" },
  { at: 400, align: "right" },
  { at: 480, align: "numeric" },
] as const;
const OVERRUN = "a\tb\tc\na long first cell\tb\tc\n";

export const TABS: Sample[] = [
  ["Stops\tleft\tcenter\tright\tnumeric\n", { tabs: STOPS, font: { weight: "bold" } }],
  ["\tRope\tten metres\t3\t12.5\n\tLantern\tbrass\t12\t104.25\n\tChart\tnorth coast\t140\t7\n", { tabs: STOPS }],
  ["\nTabular: the nth tab goes to the nth stop\n", { font: { weight: "bold" } }],
  [OVERRUN, { tabs: [100], tabStyle: "tabular" }],
  ["\nWordprocessor: a tab goes to the next stop\n", { font: { weight: "bold" } }],
  [OVERRUN.trimEnd(), { tabs: [100], tabStyle: "wordprocessor" }],
];

export const ELISION: Sample[] = [
  "Hidden text takes no room: the brackets [",
  ["are not empty", { elide: true }],
  "] hold three words.\nA hidden newline ",
  ["is\nhere, and it ", { elide: true }],
  "joins two lines.\n",
  ["Whole lines\ncan go too.\n", { elide: true }],
  "The numbers show what is missing.",
];

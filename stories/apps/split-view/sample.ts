import type { HighlightRule } from "tktext";

export const RULES: HighlightRule[] = [
  { tag: "heading", pattern: /^[A-Z][A-Z ]+$/, style: { font: { weight: "bold" } } },
  { tag: "time", pattern: /\b\d\d:\d\d\b/, style: { foreground: "light-dark(#6f42c1,#d2a8ff)" } },
];

export const SAMPLE = `THE LIGHTHOUSE HANDBOOK

All three panes show this one text. Type in any of them, and the others change with it. Each keeps its own cursor, selection and place.

The excerpt holds only the tinted lines. Select all in it, and you get nothing else. Add a line up here, and it keeps to the same words.

THE NIGHT WATCH

18:30  Draw back the curtains.
18:45  Light the lamp.
21:00  Time three turns of the lens.
00:00  Note the wind and the sea.
03:00  Wind the clockwork again.
06:15  Put out the lamp.

BY DAY

07:00  Polish the lens.
09:00  Carry up the oil for the night.
11:00  Wash the salt from the panes.
14:00  Sleep.

IN FOG

Sound the horn as soon as the far buoy is lost from sight: two blasts, then a minute of silence. Go on until the buoy has shown clearly for a quarter of an hour.

IN A STORM

Bolt the seaward shutters and haul the boat above the second ring. Nobody goes on the gallery without a rope.

If a pane breaks, shield the flame first and sweep later.

STORES FOR THE WINTER

Lamp oil     40 barrels
Wicks        12 dozen
Spare panes   8
Coal          6 tons
Tea           more than seems wise
`;

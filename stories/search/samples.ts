export const LOGBOOK = `Harbour log, north pier

05:40  Wind light from the west. The harbour lamp is still lit.
06:15  Two boats out past the harbour wall, the Tern and the Marigold.
07:30  Fog. Rang the bell every 2 minutes until 08:10.
09:05  The Tern is back with 14 crates. Harbour dues paid.
10:20  Painted the rail by the lamp. Do not lean on it.
12:00  Fog gone. Wind freshening, backing to the south.
13:45  A visitor asked whether all harbours smell of tar. They do.
15:10  The Marigold is back with 9 crates and a torn net.
17:30  Lent the Marigold 40 metres of twine.
19:55  Lit the lamp. All boats in the harbour.`;

const EVENTS = [
  "INFO  request served",
  "INFO  cache warmed",
  "WARN  slow reply",
  "INFO  token renewed",
  "ERROR upstream closed",
];

export function makeLog(lines: number): string {
  return Array.from(
    { length: lines },
    (_, n) => `${String(n + 1).padStart(7, "0")}  ${EVENTS[(n * n + (n >> 2)) % 5]} in ${(n * 37) % 900} ms`,
  ).join("\n");
}

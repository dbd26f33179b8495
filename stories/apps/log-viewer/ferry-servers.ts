import type { Source } from "./sources.js";

const paint = (code: number | string, words: string): string => `\x1b[${code}m${words}\x1b[0m`;

const DEBUG = paint(35, "DEBUG");
const INFO = paint(32, "INFO ");
const WARN = paint(33, "WARN ");
const ERROR = paint("1;31", "ERROR");
const ROUTES = ["/sailings", "/sailings/today", "/tickets", "/harbours/north-quay", "/tides", "/fares", "/weather"];
const FERRIES = ["Cormorant", "Fulmar", "Grey Heron", "Kittiwake", "Puffin"];

/** The made-up log of a ferry company's servers. It is the same on every visit, and has no end. */
function* ferryLog(): Generator<string, void> {
  let seed = 1;
  const roll = (sides: number): number => (seed = (seed * 48_271) % 2_147_483_647) % sides;
  const pick = (words: string[]): string => words[roll(words.length)];
  const pad = (value: number, digits: number): string => `${Math.floor(value)}`.padStart(digits, "0");

  for (let ms = 6 * 3_600_000; ; ms += 1 + roll(40)) {
    const clock = `${pad((ms / 3_600_000) % 24, 2)}:${pad((ms / 60_000) % 60, 2)}:${pad((ms / 1000) % 60, 2)}`;
    const time = `${clock}.${pad(ms % 1000, 3)}`;
    const luck = roll(100);
    if (luck < 48) yield `${time} ${INFO} web      GET ${pick(ROUTES)} 200 in ${2 + roll(90)} ms`;
    else if (luck < 62)
      yield `${time} ${INFO} tickets  booked ${paint(36, `T-${pad(roll(1e6), 6)}`)} on the ${pick(FERRIES)}`;
    else if (luck < 70)
      yield `${time} ${INFO} fleet    the ${pick(FERRIES)} left berth ${1 + roll(6)} with ${roll(400)} aboard`;
    else if (luck < 82) yield `${time} ${DEBUG} cache    hit for ${pick(ROUTES)}, ${roll(300)} s old`;
    else if (luck < 92) yield `${time} ${DEBUG} database ${1 + roll(20)} of 20 connections in use`;
    else if (luck < 96)
      yield `${time} ${WARN} web      GET ${pick(ROUTES)} was slow: ${paint(33, `${900 + roll(3000)} ms`)}`;
    else if (luck < 98)
      yield `${time} ${WARN} fleet    gusts of ${30 + roll(25)} knots hold the ${pick(FERRIES)} in port`;
    else {
      yield `${time} ${ERROR} payments ${paint(31, "timeout")}: no answer from the bank after ${2 + roll(4)} tries`;
      yield paint(2, "                   at charge (payments/card.ts:88)");
      yield paint(2, "                   at book (tickets/booking.ts:41)");
    }
  }
}

export const FERRY_SERVERS: Source = { name: "ferry-servers.log", live: true, lines: ferryLog };

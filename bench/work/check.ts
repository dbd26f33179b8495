export function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Wrong result: expected ${what}.`);
}

/** Checks a text, or a list of offsets. */
export function checkSame<T>(what: string, actual: ArrayLike<T>, expected: ArrayLike<T>): void {
  if (actual === expected) return;
  let at = 0;
  while (at < expected.length && actual[at] === expected[at]) at++;
  const [want, got] = [expected[at], actual[at]].map((item) => JSON.stringify(item));
  check(at === expected.length && at === actual.length, `${want} at ${at} in ${what}, and not ${got}`);
}

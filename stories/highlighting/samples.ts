export const PYTHON = `def tide_table(harbour, days=7):
    """Lists each high water.

    A tide comes about 12.4 hours after the last."""
    hour = harbour.first_tide  # hours from midnight
    while hour < days * 24:
        if harbour.is_open and not harbour.storm:
            yield f"Day #{hour // 24 + 1}", hour % 24
        hour += 12.4
    return None
`;

export const TYPESCRIPT = `/** Lists each high water. */
export function* tideTable(harbour: Harbour, days = 7) {
  for (let hour = harbour.firstTide; hour < days * 24; hour += 12.4) {
    if (harbour.isOpen(hour) && !harbour.storm) {
      yield \`Day \${Math.floor(hour / 24) + 1}\`; // counted from one
    }
  }
}
`;

export const LISP = `(define (tides hour limit)
  (if (< hour limit)
      (cons (list (day (floor (/ hour 24)))
                  (modulo hour 24))
            (tides (+ hour 12.4) limit))
      (list)))
`;

export const LANGUAGE = `categories:
  keywords:
    color: light-dark(#a626a4,#d2a8ff)
    matches: [def, while, if, and, not]
  exits:
    color: light-dark(#b3261e,#ff9d94)
    matches: [return, yield, None]
numbers:
  color: light-dark(#0550ae,#79c0ff)
strings:
  color: light-dark(#116329,#7ee787)
comments:
  color: var(--muted)
`;

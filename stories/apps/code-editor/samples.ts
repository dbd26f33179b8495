const TIDES = `"""A day of tides, drawn from the pull of the moon and the sun."""
from dataclasses import dataclass
from math import cos, tau

@dataclass
class Wave:
    metres: float
    hours: float
    lag: float = 0.0

    def at(self, hour):
        return self.metres * cos(tau * (hour - self.lag) / self.hours)


HARBOURS = {
    "North Quay": [Wave(1.9, 12.42, lag=4), Wave(0.6, 12.0, lag=5)],
    "Salt Creek": [Wave(0.8, 12.42), Wave(0.9, 23.93, lag=9)],
}


def chart(harbour, mean=3.0):
    waves = HARBOURS[harbour]
    print(f"Tides at {harbour}\\n")
    for hour in range(24):
        depth = mean + sum(wave.at(hour) for wave in waves)
        print(f"{hour:02}:00 {depth:4.1f} m  {'■' * round(depth * 5)}")


# Misspell the name, run it, and click a line of the traceback.
chart("North Quay")
`;

const BUG = `"""This one fails. Run it, then click a line of the traceback."""

RAINFALL = {
    "March": [4.0, 0.5, 12.5],
    "April": [9.0, 7.5],
    "May": [],
}


def mean(readings):
    return sum(readings) / len(readings)


def report():
    for month, readings in RAINFALL.items():
        print(f"{month:<6} {mean(readings):.1f} mm")


report()
`;

const PRIMES = `"""This one never ends. The editor stays awake, and Stop ends it."""
from itertools import count
from math import isqrt


def is_prime(n):
    return all(n % divisor for divisor in range(2, isqrt(n) + 1))


for n in count(3, step=2):
    if is_prime(n) and is_prime(n + 2):
        print(f"{n:,} and {n + 2:,} are twin primes")
`;

const CACHE = `/** Keeps the values that were used last, and forgets the rest. */
export class Cache<Key, Value> {
  readonly #entries = new Map<Key, Value>();

  constructor(readonly capacity = 100) {}

  get(key: Key, make: (key: Key) => Value): Value {
    const value = this.#entries.get(key) ?? make(key);
    // A Map keeps its keys in the order of their arrival.
    this.#entries.delete(key);
    this.#entries.set(key, value);

    if (this.#entries.size > this.capacity) {
      const [oldest] = this.#entries.keys();
      this.#entries.delete(oldest);
    }
    return value;
  }
}

const squares = new Cache<number, string>(3);
console.log(squares.get(12, (n) => \`\${n} squared is \${n ** 2}\`));
`;

const RELAY = `package main

import "fmt"

// runner takes the baton, adds a lap and passes it on.
func runner(in <-chan int, out chan<- int) {
	out <- 1 + <-in
}

func main() {
	start := make(chan int)
	finish := start
	for range 400 {
		next := make(chan int)
		go runner(finish, next)
		finish = next
	}
	start <- 0
	fmt.Printf("%d laps\\n", <-finish)
}
`;

const CARD = `/* A card that lifts under the pointer. */
.card {
  --lift: 0px;
  padding: 1rem 1.25rem;
  border-radius: 12px;
  background: light-dark(#fffdf7, #1f1d18);
  translate: 0 calc(-1 * var(--lift));

  &:hover {
    --lift: 2px;
  }
}

@media (prefers-reduced-motion: no-preference) {
  .card {
    transition: translate 120ms ease-out;
  }
}
`;

const LOAF = `# The colours of this file come from language.yaml.
# Add "rest" to its actions, or change a colour.

recipe "Overnight loaf":
  take:
    500 g flour
    375 ml water
    10 g salt
    2 g yeast

  method:
    mix (flour, water, salt, yeast)
    repeat 3 times:
      rest 30 minutes
      fold "from each side to the middle"
    chill 12 hours
    shape
    bake 45 minutes at 230 degrees
    until "it sounds hollow":
      bake 5 minutes
`;

export const RECIPE_LANGUAGE = `# A colour is any of CSS or Tk, such as tomato or red4.
categories:
  keywords:
    color: light-dark(#cf222e,#ff7b72)
    matches: [recipe, take, method, repeat, until]
  actions:
    color: light-dark(#8250df,#d2a8ff)
    matches: [mix, fold, chill, shape, bake]
  units:
    color: light-dark(#953800,#ffa657)
    matches: [g, ml, minutes, hours, degrees]
numbers:
  color: light-dark(#0550ae,#79c0ff)
strings:
  color: light-dark(#116329,#7ee787)
comments:
  color: light-dark(#59636e,#9ba6b4)
  begin: "#"
`;

export const EXAMPLES: Record<string, string> = {
  "tides.py": TIDES,
  "rainfall.py": BUG,
  "primes.py": PRIMES,
  "cache.ts": CACHE,
  "relay.go": RELAY,
  "card.css": CARD,
  "loaf.recipe": LOAF,
};

export const EXAMPLE_NAMES: Record<string, string> = {
  "": "Examples…",
  "tides.py": "Python",
  "rainfall.py": "Python with a bug",
  "primes.py": "Python without end",
  "cache.ts": "TypeScript",
  "relay.go": "Go",
  "card.css": "CSS",
  "loaf.recipe": "Your own language",
};

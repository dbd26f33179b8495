import { guarded, TextError } from "../../api/errors.js";
import { internalsOf } from "../../api/internals.js";
import type { Range, Unsubscribe } from "../../api/places.js";
import type { Match } from "../../api/search.js";
import type { TextWidget } from "../../api/widget.js";
import { mapOffset } from "../../values/numbers.js";
import { sameData } from "../../values/same-data.js";
import { createGuardedStore } from "../../values/store.js";
import { toMatch, type Hit } from "../hit.js";
import { checkSwitches, MATCH_SWITCHES } from "../options.js";
import { checkPattern, compile } from "../pattern/compile.js";
import { checkReplacement, replaceHits, unlocked, type Replacement } from "../replace.js";
import type { Scanner } from "../scanner.js";
import { walk } from "../walk.js";
import { LiveSearch } from "./live-search.js";
import { Places } from "./places.js";
import { SearchTags } from "./search-tags.js";
import type { FindOptions, SearchState, SearchStore } from "./state.js";
import { advance, type Step } from "./step.js";

type Summary = {
  -readonly [K in "count" | "current" | "currentIndex" | "searching" | "wrapped" | "error"]: SearchState[K];
};

/** Each new query first takes the old tag off, and that must stay quick. */
const MOST_TAGGED = 10_000;

/**
 * Makes a store for an open search, which highlights its matches, works in slices and follows edits. It leaves
 * the widget alone until `find` is called, and again after `clear`.
 */
export function createSearch(text: TextWidget): SearchStore {
  const internals = internalsOf(text);
  const tags = new SearchTags(text);
  const places = new Places(text);
  const subscriptions: Unsubscribe[] = [];
  let live: LiveSearch | undefined;
  let error: TextError | null = null;
  /** The step that waits for more of the text to be searched. */
  let step: Step | undefined;
  let wrapped = false;
  let current: Hit | null = null;
  /** Whether the matches may have changed since the state was last made. */
  let changed = false;
  /** Whether the `matches` of the latest state have been read, so that a change needs a new state. */
  let listed = false;

  const actions = {
    next: (): void => move(places.selection[1], false, places.isPlaced),
    previous: (): void => move(places.selection[0], true, false),
    replace(replacement: Replacement): void {
      checkReplacement(replacement);
      publish();
      const [hit, { length }] = [current, internals.store];
      if (!hit || !live) return actions.next();
      replaceOpen(live.createScanner(), [hit], replacement);
      move(hit.to + internals.store.length - length, false, true);
    },
    replaceAll(replacement: Replacement): number {
      checkReplacement(replacement);
      const scanner = live?.createScanner();
      return scanner ? replaceOpen(scanner, allHits(scanner), replacement) : 0;
    },
  };
  const store = createGuardedStore(stateOf(summarise()));

  /** Runs a part of the search. A pattern that is refused ends the search, with the reason in the state. */
  function attempt(work: () => void): void {
    try {
      work();
    } catch (thrown) {
      if (!(thrown instanceof TextError && thrown.code.endsWith("-pattern"))) throw thrown;
      paused(thrown);
    }
  }

  function allHits(scanner: Scanner): Hit[] {
    const hits: Hit[] = [];
    attempt(() => walk(scanner, places.leg, false, (hit) => hits.push(hit)));
    return error ? [] : hits;
  }

  function replaceOpen(scanner: Scanner, hits: readonly Hit[], replacement: Replacement): number {
    const open = unlocked(internals, hits);
    if (open.length) text.batch(() => replaceHits(internals, scanner.pattern, open, replacement), { origin: "user" });
    return open.length;
  }

  function move(offset: number, backwards: boolean, past: boolean): void {
    step = live && { offset, backwards, past, wrapped: false };
    live?.hurry();
  }

  function paused(failure?: TextError): void {
    if (failure) {
      halt(failure);
      if (places.scope) tags.define();
    }
    const outcome = live && step && advance(step, live.list, internals.store.length);
    if (step && outcome && !outcome.stale) {
      wrapped = step.wrapped && !!outcome.match;
      step = undefined;
      if (outcome.match) places.select(outcome.match);
    }
    publish();
  }

  function halt(reason: TextError | null): void {
    live?.stop();
    if ((live || places.scope) && !internals.destroyed) tags.delete();
    live = step = undefined;
    current = null;
    wrapped = false;
    error = reason;
  }

  function summarise(): Summary {
    const list = live?.list;
    const start = places.placed?.[0] ?? -1;
    const rank = list?.rank(start) ?? 0;
    if (list?.at(rank)?.[0] !== start) current = null;
    else if (changed || current?.from !== start)
      current = guarded(() => live?.createScanner().next(start, start + 1)) ?? null;
    return {
      count: list?.count ?? 0,
      current: current && toMatch(internals, current),
      currentIndex: current ? rank : -1,
      searching: !!list && !list.complete,
      wrapped,
      error,
    };
  }

  function stateOf(summary: Summary): SearchState {
    let matches: readonly Match[] | undefined;
    // Not enumerable, so that spreading or logging the state does not make the list.
    return Object.defineProperty({ ...summary, ...actions } as SearchState, "matches", {
      get() {
        listed ||= !matches;
        return (matches ??= summary.count ? listMatches() : []);
      },
    });
  }

  function listMatches(): readonly Match[] {
    const matches: Match[] = [];
    const scanner = live?.createScanner();
    for (let rank = 0, range; scanner && (range = live?.list.at(rank)); rank++) {
      const hit = scanner.next(range[0], range[0] + 1);
      if (hit) matches.push(toMatch(internals, hit));
    }
    return matches;
  }

  function publish(): void {
    const summary = summarise();
    const before = store.getState();
    if (sameData(summary.current, before.current)) summary.current = before.current;
    const same = Object.entries(summary).every(([key, value]) => before[key as keyof Summary] === value);
    const renew = !same || (changed && listed && summary.count > 0);
    changed = false;
    if (renew) {
      listed = false;
      store.setState(stateOf(summary), true);
    }
    if (!live && !places.scope) return;
    tags.show("scope", places.scope);
    tags.show("current", current ? [current.from, current.to] : undefined);
  }

  function watch(): Unsubscribe[] {
    return [
      internals.observe({
        edited(from, to, length) {
          places.follow(from, to, length);
          if (step) step.offset = mapOffset(step.offset, from, to, length);
        },
        loaded() {
          step = undefined;
          places.forget();
        },
      }),
      text.on("selection", () => {
        const [from, to] = places.selection;
        if (!places.scope || from === to || places.isPlaced) return;
        // Undo can select a match again, and that is no new choice of the user's.
        if (live?.list.at(live.list.rank(from))?.join() === [from, to].join()) return;
        places.scope = [from, to];
        live?.restart();
        if (live) live.hurry();
        else publish();
      }),
      text.on("destroy", () => {
        // The widget's peers share its table of tags, and this is the last moment to call it.
        tags.delete();
        clear();
      }),
    ];
  }

  function find(query: string | RegExp, options: FindOptions = {}): void {
    checkSwitches(options, `${MATCH_SWITCHES} inSelection incremental`);
    checkPattern(query, options);
    halt(null);
    if (internals.destroyed) return clear();
    if (!subscriptions.length) subscriptions.push(...watch());
    places.scope = options.inSelection ? (places.scope ?? places.chosen) : undefined;
    if (places.scope) tags.define();
    if (query === "") return publish();
    attempt(() => {
      const pattern = compile(query, options, false);
      tags.define();
      const urgent = (): Range<number> | undefined =>
        live && step && advance(step, live.list, internals.store.length).stale;
      live = new LiveSearch(text, pattern, options, {
        tag: tags.name("match"),
        mostTagged: MOST_TAGGED,
        leg: () => places.leg,
        urgent,
        disturbed: () => (changed = true),
        paused,
      });
      if (options.incremental) move(places.selection[0], false, false);
      else live.hurry();
    });
  }

  function clear(): void {
    halt(null);
    for (const unsubscribe of subscriptions.splice(0)) unsubscribe();
    places.forget();
    places.scope = undefined;
    publish();
  }

  const { getState, getInitialState, subscribe } = store;
  return { getState, getInitialState, subscribe, find, clear };
}

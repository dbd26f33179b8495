/** With automatic separators, a step goes on while its edits are of one kind. A tag's edits each stand alone. */
export type EditKind = "insert" | "delete" | "replace" | "tag";

/** A stack of steps, as a linked list, so that a batch can go back to the one it started with. */
export interface Step<Action, Cursor> {
  /** What takes the step back, to be applied from the last to the first. */
  readonly actions: Action[];
  /** Where the cursor was before a batch. */
  readonly cursor: Cursor | undefined;
  below: Step<Action, Cursor> | undefined;
}

/** The edits of one batch. */
export interface Group<Cursor> {
  readonly origin: string;
  readonly cursor: Cursor | undefined;
}

interface State<Action, Cursor> {
  done?: Step<Action, Cursor>;
  undone?: Step<Action, Cursor>;
  /** The steps that can be undone. */
  depth: number;
  /** The steps beyond `maxUndo` that are still linked below them. */
  dropped: number;
  /** What made the top step, unless a separator has ended it. */
  open?: EditKind | Group<Cursor>;
  /** The batch that made or joined the top step. */
  group?: Group<Cursor>;
  /** Actions done, less actions undone, since the text was unmodified. NaN where no undo or redo leads back. */
  distance: number;
}

// What listeners are told of, as bits.
export const FLAG = 1;
const CAN_UNDO = 2;
const CAN_REDO = 4;
export const STACKS = CAN_UNDO | CAN_REDO;

/** The undo and redo stacks, and the modified flag that is coupled to them. */
export class History<Action, Cursor> {
  enabled = true;
  autoSeparators = true;
  /** The batch that is running. */
  group: Group<Cursor> | undefined;
  /** Whether the next batch continues the open step. */
  joins = false;
  #limit = Infinity;
  #known = 0;
  #state: State<Action, Cursor> = { depth: 0, dropped: 0, distance: 0 };

  get canUndo(): boolean {
    return this.enabled && this.#state.depth > 0;
  }

  get canRedo(): boolean {
    return this.enabled && !!this.#state.undone;
  }

  get modified(): boolean {
    return this.#state.distance !== 0;
  }

  set modified(flag: boolean) {
    this.#state.distance = flag ? NaN : 0;
  }

  setLimit(steps: number): void {
    this.#limit = steps > 0 ? steps : Infinity;
    this.#deepen(0);
  }

  record(action: Action, kind: EditKind): void {
    const state = this.#state;
    state.distance = state.distance < 0 ? NaN : state.distance + 1;
    // The offsets in the older steps would be wrong after an edit that is not recorded.
    if (this.enabled) this.#push(action, kind);
    else if (state.done ?? state.undone) this.reset();
  }

  #push(action: Action, kind: EditKind): void {
    const state = this.#state;
    const { group } = this;
    state.undone = undefined;
    if (group && group === state.group) {
      state.done!.actions.push(action);
      return;
    }
    if (this.#continues(kind)) state.done!.actions.push(action);
    else {
      state.done = { actions: [action], cursor: group?.cursor, below: state.done };
      this.#deepen(1);
    }
    state.group = group;
    state.open = group && (this.autoSeparators || !this.joins) ? group : kind;
  }

  /** The cursor of the step that the running batch has added to, if it has. */
  cursorOfGroup(): Cursor | undefined {
    return this.#state.group === this.group ? this.#state.done?.cursor : undefined;
  }

  separate(): void {
    this.#state.open = undefined;
  }

  reset(): void {
    const state = this.#state;
    state.done = state.undone = state.open = state.group = undefined;
    state.depth = state.dropped = 0;
  }

  /** Undoes or redoes a step, of which there is one. `apply` does an action and returns its opposite. */
  travel(back: boolean, apply: (action: Action) => Action): Step<Action, Cursor> {
    const state = this.#state;
    const [source, target] = back ? (["done", "undone"] as const) : (["undone", "done"] as const);
    const step = state[source]!;
    state[source] = step.below;
    const actions = step.actions.map((_, i, all) => apply(all[all.length - 1 - i]));
    state[target] = { actions, cursor: step.cursor, below: state[target] };
    state.open = state.group = undefined;
    state.distance += back ? -step.actions.length : step.actions.length;
    this.#deepen(back ? -1 : 1);
    return step;
  }

  /** Returns what brings the history back to how it is now. */
  checkpoint(): () => void {
    const saved = { ...this.#state };
    const size = saved.done?.actions.length ?? 0;
    return () => {
      this.#state = saved;
      if (saved.done) saved.done.actions.length = size;
    };
  }

  /**
   * Ends a command, after which no checkpoint may be held, and returns what has changed since the last one ended:
   * `FLAG`, `STACKS`, both or neither.
   */
  settle(): number {
    const state = this.#state;
    if (state.dropped && state.dropped >= state.depth) this.#trim();
    const known = this.#known;
    this.#known = state.distance === 0 ? 0 : FLAG;
    if (this.enabled) this.#known |= (state.depth ? CAN_UNDO : 0) | (state.undone ? CAN_REDO : 0);
    return known ^ this.#known;
  }

  /** Lets go of the steps beyond the limit. It waits until there are enough to pay for the walk. */
  #trim(): void {
    const state = this.#state;
    let last = state.done!;
    for (let i = 1; i < state.depth; i++) last = last.below!;
    if (state.depth) last.below = undefined;
    else state.done = undefined;
    state.dropped = 0;
  }

  #continues(kind: EditKind): boolean {
    const { open } = this.#state;
    if (!open) return false;
    const afterBatch = typeof open === "object";
    if (this.group) return this.joins && (!this.autoSeparators || (afterBatch && open.origin === this.group.origin));
    return this.autoSeparators ? open === kind && kind !== "tag" : !afterBatch;
  }

  #deepen(steps: number): void {
    const state = this.#state;
    const depth = state.depth + steps;
    state.depth = Math.min(depth, this.#limit);
    state.dropped += depth - state.depth;
  }
}

/** A sequence of things to match, or several to choose from. */
export type Branches = readonly (readonly Node[])[];

/** A piece that the host's RegExp decides: one character, or an assertion about the gap between two. */
export interface Leaf {
  readonly kind: "char" | "edge";
  readonly source: string;
  readonly flags: string;
}

export interface Reference {
  readonly kind: "reference";
  /** A group's number or name. */
  readonly group: string;
  readonly flags: string;
}

export interface Group {
  readonly kind: "group";
  readonly branches: Branches;
  /** 0 if it does not capture. */
  readonly number: number;
}

export interface Look {
  readonly kind: "look";
  readonly branches: Branches;
  readonly behind: boolean;
  readonly negative: boolean;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  /** The numbers of the groups within, which each round empties. */
  readonly groups: readonly [after: number, last: number];
}

export type Node = Leaf | Reference | Group | Look | Repeat;

/** A pattern in two forms that mean the same: one for the host's RegExp, and a tree. */
export interface Syntax {
  readonly source: string;
  readonly flags: string;
  readonly root: Group;
  /** Each group's name, by its number. */
  readonly names: readonly (string | undefined)[];
}

/** What `RegExp.exec` gives, as far as a search reads it. */
export type Captures = readonly (string | undefined)[] & { readonly index: number };

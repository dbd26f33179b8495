import { IdTable } from "./id-table.js";

interface Named<T> {
  id: number;
  readonly name: string;
  /** The items by name that this is among: those that all peers share, or one peer's own. */
  readonly scope: Map<string, T>;
}

/** The tags or the marks of all peers. A peer's own come before the shared ones of the same name. */
export class NameTable<T extends Named<T>> extends IdTable<T> {
  readonly shared = new Map<string, T>();

  find(own: Map<string, T>, name: string): T | undefined {
    return own.get(name) ?? this.shared.get(name);
  }

  /** The owner of a point, unless that is another peer's. */
  seenFrom(own: Map<string, T>, key: number): T | undefined {
    const item = this.of(key);
    return item.scope === this.shared || item.scope === own ? item : undefined;
  }

  override add(item: T): void {
    super.add(item);
    item.scope.set(item.name, item);
  }

  override remove(item: T): void {
    super.remove(item);
    item.scope.delete(item.name);
  }
}

import type { Wiring } from "./wiring.js";

/** Notices what anything but the view does to the drawn text, and has it drawn again from the model. */
export class Mutations {
  /** The line that an IME is using. Its changes are expected, and other repairs wait for it. */
  spared: Node | undefined;
  readonly #wiring: Wiring;
  readonly #observer: MutationObserver;
  readonly #repairSoon: () => void;
  #foreign: MutationRecord[] = [];

  constructor(wiring: Wiring) {
    const { surface, page } = wiring;
    this.#wiring = wiring;
    // At most once a frame, or an extension that answers each repair with a change would hang the page.
    this.#repairSoon = wiring.eachFrame(() => this.repair());
    const observer = new (page.defaultView ?? globalThis).MutationObserver((records) => this.#note(records));
    this.#observer = observer;
    observer.observe(surface.textbox, { subtree: true, childList: true, characterDataOldValue: true });
    wiring.keep(() => observer.disconnect());
    wiring.keep(surface.onDraw({ before: () => this.pending(), after: () => observer.takeRecords() }));
  }

  /** The changes that are not yet repaired. */
  pending(): readonly MutationRecord[] {
    this.#note(this.#observer.takeRecords());
    return this.#foreign;
  }

  repair(): void {
    if (!this.pending().length || this.spared) return;
    this.#foreign = [];
    this.#wiring.surface.repair();
  }

  #note(records: readonly MutationRecord[]): void {
    const { surface } = this.#wiring;
    for (const record of records) {
      const { target } = record;
      if (!surface.textbox.contains(target) || surface.inWindow(target) || this.spared?.contains(target)) continue;
      this.#foreign.push(record);
      this.#repairSoon();
    }
  }
}

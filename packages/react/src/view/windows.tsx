import { Component, type ReactNode, Suspense, useSyncExternalStore } from "react";
import { createPortal } from "react-dom";
import type { Unsubscribe } from "../../../core/src/api/places.js";
import type { WindowHost } from "../../../core/src/dom/view-types.js";

interface Content {
  readonly children: ReactNode;
}

/** Shows nothing for a window whose content has thrown, which React reports, until it gets other content. */
class Boundary extends Component<Content, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidUpdate({ children }: Content): void {
    if (this.state.failed && children !== this.props.children) this.setState({ failed: false });
  }

  override render(): ReactNode {
    return this.state.failed || <Suspense>{this.props.children}</Suspense>;
  }
}

/** A window host that keeps a portal for each window, for `<Windows>` to render. */
export interface Portals extends WindowHost {
  readonly subscribe: (listener: () => void) => Unsubscribe;
  readonly list: () => ReactNode[];
}

export function createPortals(): Portals {
  const portals = new Map<HTMLElement, { key: string; portal: ReactNode }>();
  let list: ReactNode[] | undefined;
  let notify: (() => void) | undefined;
  let count = 0;

  function changed(): void {
    list = undefined;
    notify?.();
  }

  return {
    render(slot, content) {
      const key = portals.get(slot)?.key ?? `${count++}`;
      portals.set(slot, { key, portal: createPortal(<Boundary>{content as ReactNode}</Boundary>, slot, key) });
      changed();
    },
    remove(slot) {
      portals.delete(slot);
      changed();
    },
    subscribe(listener) {
      notify = listener;
      return () => (notify = undefined);
    },
    list: () => (list ??= Array.from(portals.values(), ({ portal }) => portal)),
  };
}

export function Windows({ portals }: { portals: Portals }): ReactNode {
  return useSyncExternalStore(portals.subscribe, portals.list, portals.list);
}

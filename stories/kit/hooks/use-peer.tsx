import type { ReactNode } from "react";
import { TextView, usePeer, useText } from "tktext/react";

interface Props {
  /** The first line that the peer holds. */
  startLine: number;
  /** Whether the user can edit through the peer. */
  state: "normal" | "readonly";
}

export function TwoViews({ startLine, state }: Props): ReactNode {
  const text = useText("These two views share one text.\nEach has its own cursor and selection.\nType in either.");
  const peer = usePeer(text, { startLine, state });
  return (
    <div className="demo">
      <TextView text={text} height={4} aria-label="Whole text" />
      <TextView text={peer} height={4} aria-label="Peer" />
    </div>
  );
}

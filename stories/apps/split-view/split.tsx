import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";

const [LEAST, MOST] = [20, 80];
const KEY_STEPS: Record<string, number> = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5 };

interface SplitProps {
  direction: "row" | "column";
  label: string;
  children: [ReactNode, ReactNode];
}

/** Two children, and between them a sash that the pointer or the arrow keys move. */
export function Split({ direction, label, children: [first, second] }: SplitProps): ReactNode {
  const [percent, setPercent] = useState(50);
  const resize = (to: number): void => setPercent(Math.min(MOST, Math.max(LEAST, to)));

  function drag({ currentTarget: sash, pointerId, clientX, clientY }: PointerEvent): void {
    if (!sash.hasPointerCapture(pointerId)) return;
    const { x, y, width, height } = sash.parentElement!.getBoundingClientRect();
    resize(100 * (direction === "row" ? (clientX - x) / width : (clientY - y) / height));
  }

  function step(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    resize(percent + KEY_STEPS[event.key]);
  }

  return (
    <div className="split" data-direction={direction}>
      <div style={{ flexGrow: percent }}>{first}</div>
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={direction === "row" ? "vertical" : "horizontal"}
        aria-valuemin={LEAST}
        aria-valuemax={MOST}
        aria-valuenow={Math.round(percent)}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onMouseDown={(event) => event.preventDefault()}
        onPointerMove={drag}
        onKeyDown={step}
      />
      <div style={{ flexGrow: 100 - percent }}>{second}</div>
    </div>
  );
}

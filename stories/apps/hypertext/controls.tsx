import { type ReactNode, useState } from "react";

const MONTH = 29.5;
const PHASES = [
  "New moon",
  "Waxing crescent",
  "First quarter",
  "Waxing gibbous",
  "Full moon",
  "Waning gibbous",
  "Last quarter",
  "Waning crescent",
];

export function Phases(): ReactNode {
  const [day, setDay] = useState(10);
  const turn = day / MONTH;
  const edge = Math.cos(turn * 2 * Math.PI);
  const phase = PHASES[Math.round(turn * PHASES.length) % PHASES.length];
  // The lit part lies between the rim and half an ellipse.
  const lit = `M0-40A40 40 0 0 1 0 40A${Math.abs(edge) * 40} 40 0 0 ${edge > 0 ? 0 : 1} 0-40`;
  return (
    <div className="guide-card guide-phases">
      <svg viewBox="-52 -52 104 104" aria-hidden>
        <circle r={40} fill="#2a3558" />
        <path d={lit} fill="#f6efd6" transform={turn > 0.5 ? "scale(-1 1)" : undefined} />
      </svg>
      <div>
        <strong>{phase}</strong>
        <span>
          Day {day}, {Math.round((1 - edge) * 50)}% lit
        </span>
        <input
          type="range"
          aria-label="Day of the month"
          max={MONTH}
          step={0.5}
          value={day}
          onChange={(event) => setDay(event.target.valueAsNumber)}
        />
      </div>
    </div>
  );
}

export function Quiz({ question, answers, right }: { question: string; answers: string[]; right: number }): ReactNode {
  const [chosen, choose] = useState<number>();
  return (
    <div className="guide-card guide-quiz" role="group" aria-label={question}>
      <strong>{question}</strong>
      <div>
        {answers.map((answer, i) => (
          <button
            key={answer}
            className={i === chosen ? "app-button app-primary" : "app-button"}
            aria-pressed={i === chosen}
            onClick={() => choose(i)}
          >
            {answer}
          </button>
        ))}
      </div>
      <span role="status">
        {chosen === undefined ? "Choose an answer." : chosen === right ? "That’s right." : "Not quite. Try again."}
      </span>
    </div>
  );
}

import { FlaskConical, RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { LineNumbers, TextView } from "tktext/react";
import { AppWindow, TitleBar } from "../shared/shell.js";
import { Dump } from "./dump.js";
import { EventLog, useEventLog } from "./event-log.js";
import { Flags } from "./flags.js";
import { IndexLesson } from "./index-lesson.js";
import { MarkLesson } from "./mark-lesson.js";
import "./playground.css";
import { createSample } from "./sample.js";
import { TagLesson } from "./tag-lesson.js";

export function Playground(): ReactNode {
  const [round, setRound] = useState(0);
  return (
    <AppWindow className="play">
      <TitleBar icon={FlaskConical} title="Playground">
        <button className="app-tool" onClick={() => setRound(round + 1)}>
          <RotateCcw aria-hidden /> Start again
        </button>
      </TitleBar>
      <Bench key={round} />
    </AppWindow>
  );
}

function Bench(): ReactNode {
  const [text] = useState(createSample);
  const [index, setIndex] = useState("2.4 wordend");
  const { log, logCall } = useEventLog(text);
  return (
    <div className="play-bench">
      <TextView
        text={text}
        className="app-text play-text"
        wrap="word"
        spacing1={10}
        spacing2={20}
        spacing3={10}
        padY={12}
        padX={18}
        aria-label="Text"
      >
        <LineNumbers />
        <Flags index={index} />
      </TextView>
      <div className="play-lessons">
        <IndexLesson text={text} index={index} onChange={setIndex} />
        <TagLesson text={text} logCall={logCall} />
        <MarkLesson text={text} index={index} logCall={logCall} />
      </div>
      <Dump text={text} />
      <EventLog log={log} />
    </div>
  );
}

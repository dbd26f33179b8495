import {
  ArrowDownToLine,
  Bug,
  CircleX,
  FolderOpen,
  Info,
  Pause,
  Play,
  RotateCcw,
  ScrollText,
  TriangleAlert,
} from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { TextWidget } from "tktext";
import { onFileDrop } from "tktext/dom";
import { LineNumbers, TextView, useTag, useText, useTextState } from "tktext/react";
import { AppWindow, Divider, Notice, Select, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { keyLabel, useShortcuts } from "../shared/shortcuts.js";
import "./log-viewer.css";
import { type Level, LEVELS } from "./log.js";
import { SearchBar } from "./search-bar.js";
import { FERRY_SERVERS, fileSource, type Source } from "./sources.js";
import { useFeed } from "./use-feed.js";

const SPEEDS = {
  rush: "Rush to a million",
  calm: "10 lines a second",
  busy: "1,000 lines a second",
  flood: "Flat out",
};
const RATES: Record<keyof typeof SPEEDS, (lines: number) => number> = {
  rush: (lines) => (lines < 1_000_000 ? Infinity : 10),
  calm: () => 10,
  busy: () => 1000,
  flood: () => Infinity,
};

const LOOKS = {
  debug: { label: "Debug", icon: Bug, background: null },
  info: { label: "Info", icon: Info, background: null },
  warn: { label: "Warnings", icon: TriangleAlert, background: "light-dark(#fff8e1,#241f12)" },
  error: { label: "Errors", icon: CircleX, background: "light-dark(#fff0ef,#2a1619)" },
};

export function LogViewer(): ReactNode {
  const text = useText("", { state: "readonly", undo: false, wrap: "none" });
  const [source, setSource] = useState(FERRY_SERVERS);
  const [speed, setSpeed] = useState<keyof typeof SPEEDS>("rush");
  const [paused, setPaused] = useState(false);
  const [follow, setFollow] = useState(true);
  const [problem, setProblem] = useState<string>();
  const { counts, ended } = useFeed(text, source, paused ? () => 0 : RATES[speed]);
  const total = LEVELS.reduce((sum, level) => sum + counts[level], 0);

  function show(next: Source): void {
    setSource({ ...next });
    setFollow(next.live);
    setPaused(false);
    setProblem(undefined);
  }

  function open(file: File | undefined): void {
    if (file)
      fileSource(file).then(show, (error: Error) => setProblem(`${file.name} was not opened. ${error.message}`));
  }

  const app = useRef<HTMLElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const pick = (): void => picker.current?.click();
  useEffect(() => onFileDrop(() => app.current, open));
  useShortcuts(text, { "<Mod-o>": pick });

  return (
    <AppWindow ref={app} className="log-viewer">
      <TitleBar icon={ScrollText} title={source.name}>
        <SearchBar text={text} />
      </TitleBar>
      <Toolbar label="Log">
        <Tool icon={FolderOpen} label="Open a log file" keys={keyLabel("<Mod-o>")} onClick={pick} />
        <Tool icon={RotateCcw} label="Restart the sample stream" onClick={() => show(FERRY_SERVERS)} />
        <Divider />
        <Tool
          icon={paused ? Play : Pause}
          label={paused ? "Resume" : "Pause"}
          disabled={!source.live || ended}
          onClick={() => setPaused(!paused)}
        />
        <FollowTool text={text} follow={follow} onChange={setFollow} />
        {source.live && <Select label="Speed" value={speed} options={SPEEDS} onChange={setSpeed} />}
        <span className="log-break app-spacer" />
        {LEVELS.map((level) => (
          <LevelFilter key={level} text={text} level={level} count={counts[level]} />
        ))}
      </Toolbar>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          open(target.files?.[0]);
          target.value = "";
        }}
      />
      {problem && (
        <Notice error onDismiss={() => setProblem(undefined)}>
          {problem}
        </Notice>
      )}
      <TextView text={text} follow={follow} className="app-text" aria-label="Log">
        <LineNumbers className="log-numbers" />
      </TextView>
      <StatusBar>
        <strong>{total.toLocaleString("en")} lines</strong>
        <span>
          {source.live ? (ended ? "The stream has ended" : paused ? "Paused" : "Live") : !ended && "Reading…"}
        </span>
        <span className="app-spacer" />
        <span>Drop a log file to open it</span>
      </StatusBar>
    </AppWindow>
  );
}

/** The whole filter is one option of the level's tag. No line is touched. */
function LevelFilter({ text, level, count }: { text: TextWidget; level: Level; count: number }): ReactNode {
  const [shown, setShown] = useState(true);
  const { label, icon, background } = LOOKS[level];
  useTag(text, level, { elide: !shown, background });
  return (
    <Tool
      icon={icon}
      label={label}
      aria-label={undefined}
      className="log-level"
      data-level={level}
      pressed={shown}
      onClick={() => setShown(!shown)}
    >
      <span>{label}</span> <small>{count.toLocaleString("en")}</small>
    </Tool>
  );
}

interface FollowProps {
  text: TextWidget;
  follow: boolean;
  onChange: (follow: boolean) => void;
}

/** The widget lets go of the end when the user scrolls away, and the button shows that. */
function FollowTool({ text, follow, onChange }: FollowProps): ReactNode {
  const following = useTextState(text, () => follow && text.yview()[1] === 1);
  function toggle(): void {
    onChange(!following);
    if (!following) text.yviewMoveTo(1);
  }
  return (
    <Tool icon={ArrowDownToLine} label="Follow" pressed={following} onClick={toggle}>
      Follow
    </Tool>
  );
}

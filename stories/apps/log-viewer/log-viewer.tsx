import { FolderOpen, Pause, Play, RotateCcw, ScrollText } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { onFileDrop } from "tktext/dom";
import { LineNumbers, TextView, useText } from "tktext/react";
import { counted } from "../shared/counted.js";
import { FileInput } from "../shared/file-input.js";
import { AppWindow, Divider, Notice, Select, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { useShortcuts } from "../shared/shortcuts.js";
import { FERRY_SERVERS } from "./ferry-servers.js";
import { FollowTool } from "./follow-tool.js";
import { LevelFilter } from "./level-filter.js";
import "./log-viewer.css";
import { LEVELS } from "./log.js";
import { SearchBar } from "./search-bar.js";
import { fileSource, type Source } from "./sources.js";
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
    // A copy is a new source, so that the same one starts again.
    setSource({ ...next });
    setFollow(next.live);
    setPaused(false);
    setProblem(undefined);
  }

  function open(file: File): void {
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
        <Tool icon={FolderOpen} label="Open a log file" keys="<Mod-o>" onClick={pick} />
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
      <FileInput ref={picker} onFile={open} />
      {problem && (
        <Notice error onDismiss={() => setProblem(undefined)}>
          {problem}
        </Notice>
      )}
      <TextView text={text} follow={follow} className="app-text" aria-label="Log">
        <LineNumbers className="log-numbers" />
      </TextView>
      <StatusBar>
        <strong>{counted(total, "line")}</strong>
        <span>
          {source.live ? (ended ? "The stream has ended" : paused ? "Paused" : "Live") : !ended && "Reading…"}
        </span>
        <span className="app-spacer" />
        <span>Drop a log file to open it</span>
      </StatusBar>
    </AppWindow>
  );
}

import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { TextWidget } from "tktext";
import { TextView, useText, useTextEvent, useTextFile } from "tktext/react";
import { FilePrompts } from "../shared/file-prompts.js";
import { AppWindow } from "../shared/shell.js";
import { keyLabel, useShortcuts } from "../shared/shortcuts.js";
import { SAMPLE } from "./sample.js";
import { WordCounter } from "./word-counter.js";
import "./writing-room.css";

export function WritingRoom(): ReactNode {
  const room = useRef<HTMLElement>(null);
  const text = useText(SAMPLE);
  const file = useTextFile(text, { untitled: "Untitled.txt", customDialog: true, drop: room });
  const [writing, setWriting] = useState(false);
  useEffect(() => text.mark.set("insert", "end"), [text]);
  useTextEvent(text, "change", ({ origin }) => setWriting(origin !== "api"));

  const commands = [
    // Browsers keep Ctrl+N for themselves.
    { label: "New", keys: "<Control-Alt-n>", run: file.newFile },
    { label: "Open", keys: "<Mod-o>", run: () => file.open() },
    { label: "Save", keys: "<Mod-s>", run: file.save },
    ...(document.fullscreenEnabled ? [{ label: "Full screen", keys: "<Mod-Return>", run: toggleFullScreen }] : []),
  ];
  useShortcuts(text, Object.fromEntries(commands.map(({ keys, run }) => [keys, run])));

  const keepFocus = (event: MouseEvent): void => {
    event.preventDefault();
    text.focus();
  };

  return (
    <AppWindow
      ref={room}
      className="room"
      data-theme="dark"
      data-writing={writing}
      onPointerMove={() => setWriting(false)}
    >
      <h1 className="app-hidden">Writing room</h1>
      <FilePrompts text={text} file={file} />
      <div
        className="room-page"
        onMouseDown={(event) => event.target === event.currentTarget && keepFocus(event)}
        onWheel={(event) => event.target === event.currentTarget && text.yviewScroll(event.deltaY, "pixels")}
      >
        <TextView
          text={text}
          width={64}
          wrap="word"
          blockCursor
          highlightThickness={0}
          placeholder="Begin anywhere."
          aria-label="Draft"
          autoFocus
        />
      </div>
      <div className="room-foot">
        <div className="room-commands" onMouseDown={keepFocus}>
          {commands.map(({ label, keys, run }) => (
            <button key={label} onClick={() => void run()}>
              {label} <kbd>{keyLabel(keys)}</kbd>
            </button>
          ))}
        </div>
        <span className="room-name">{file.dirty ? `${file.name} •` : file.name}</span>
        <WordCount text={text} />
      </div>
    </AppWindow>
  );
}

function toggleFullScreen(): Promise<void> {
  return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
}

function WordCount({ text }: { text: TextWidget }): ReactNode {
  const [counter] = useState(() => new WordCounter(text));
  const [words, setWords] = useState(counter.total);
  useTextEvent(text, "change", ({ changes }) => setWords(counter.update(changes)));
  return <span>{words === 1 ? "1 word" : `${words.toLocaleString()} words`}</span>;
}

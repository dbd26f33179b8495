import { ArrowLeftToLine, ArrowRightToLine, TextCursor, X } from "lucide-react";
import { type ReactNode, type SyntheticEvent, useState } from "react";
import type { TextWidget } from "tktext";
import { useTextState } from "tktext/react";
import { Tool, Toolbar } from "../shared/shell.js";
import type { LogCall } from "./event-log.js";
import { locate } from "./locate.js";

/** The cursor and the user's marks. `current`, which follows the mouse, would only distract. */
export function markNames(text: TextWidget): string[] {
  return text.mark.names().filter((name) => name !== "current");
}

export function MarkLesson({ text, index, logCall }: { text: TextWidget; index: string; logCall: LogCall }): ReactNode {
  const [name, setName] = useState("");
  const { at } = useTextState(text, () => locate(text, index));
  const marks = useTextState(text, () =>
    markNames(text).map((name) => ({ name, at: text.index(name), gravity: text.mark.gravity(name) })),
  );
  const set = (name: string, index: string): void => {
    logCall("mark.set", name, index);
    text.mark.set(name, index);
  };
  const turn = (name: string, side: "left" | "right"): void => {
    logCall("mark.gravity", name, side);
    text.mark.gravity(name, side);
  };
  const unset = (name: string): void => {
    logCall("mark.unset", name);
    text.mark.unset(name);
  };
  const visit = (name: string): void => {
    text.tag.remove("sel", "1.0", "end");
    set("insert", name);
    text.see("insert");
    text.focus();
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    set(name, index);
    setName("");
  };

  return (
    <section>
      <h2>A mark follows edits</h2>
      <p>
        The cursor is the mark <code>insert</code>. Type at a mark, and its gravity decides which side of the new text
        it keeps to.
      </p>
      <ul className="play-rows" aria-label="Marks">
        {marks.map(({ name, at, gravity }) => (
          <li key={name}>
            <b>{name}</b>
            <span>
              {at}, {gravity} gravity
            </span>
            <Toolbar label={name}>
              <Tool icon={TextCursor} label={`Type at ${name}`} onClick={() => visit(name)} />
              <Tool
                icon={gravity === "left" ? ArrowLeftToLine : ArrowRightToLine}
                label={`Switch the gravity of ${name}`}
                onClick={() => turn(name, gravity === "left" ? "right" : "left")}
              />
              <Tool icon={X} label={`Unset ${name}`} disabled={name === "insert"} onClick={() => unset(name)} />
            </Toolbar>
          </li>
        ))}
      </ul>
      <form className="play-new" onSubmit={submit}>
        <input
          className="app-input"
          aria-label="Name of a new mark"
          placeholder="Name a new mark"
          autoCapitalize="off"
          required
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button className="app-button" disabled={!at}>
          Set at {at ?? "the index"}
        </button>
      </form>
    </section>
  );
}

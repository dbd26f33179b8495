import { ArrowDown, ArrowUp, Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { useTextState } from "tktext/react";
import { Tool, Toolbar } from "../shared/shell.js";
import type { LogCall } from "./event-log.js";
import { TAGS } from "./sample.js";

export function TagLesson({ text, logCall }: { text: TextWidget; logCall: LogCall }): ReactNode {
  const tags = useTextState(text, () =>
    text.tag
      .names()
      .filter((name) => Object.hasOwn(TAGS, name))
      .reverse()
      .map((name) => ({
        name,
        ranges: text.tag
          .ranges(name)
          .map((range) => range.join("–"))
          .join(", "),
      })),
  );
  const apply = (verb: "add" | "remove", name: string): void => {
    const [from, to] = text.tag.nextRange("sel", "1.0") ?? ["insert wordstart", "insert wordend"];
    logCall(`tag.${verb}`, name, from, to);
    text.tag[verb](name, from, to);
  };
  const move = (verb: "raise" | "lower", name: string, past: string): void => {
    logCall(`tag.${verb}`, name, past);
    text.tag[verb](name, past);
  };

  return (
    <section>
      <h2>A tag styles ranges</h2>
      <p>Select some text and add a tag. Where two overlap, the higher wins: try raising sun above sea.</p>
      <ul className="play-rows" aria-label="Tags, from the highest">
        {tags.map(({ name, ranges }, i) => (
          <li key={name}>
            <b style={{ background: TAGS[name].background ?? undefined, color: TAGS[name].foreground ?? undefined }}>
              {name}
            </b>
            <span title={ranges}>{ranges || "no ranges"}</span>
            <Toolbar label={name}>
              <Tool icon={Plus} label={`Add ${name}`} onClick={() => apply("add", name)} />
              <Tool icon={Minus} label={`Remove ${name}`} disabled={!ranges} onClick={() => apply("remove", name)} />
              <Tool
                icon={ArrowUp}
                label={`Raise ${name}`}
                disabled={i === 0}
                onClick={() => move("raise", name, tags[i - 1].name)}
              />
              <Tool
                icon={ArrowDown}
                label={`Lower ${name}`}
                disabled={i === tags.length - 1}
                onClick={() => move("lower", name, tags[i + 1].name)}
              />
            </Toolbar>
          </li>
        ))}
      </ul>
    </section>
  );
}

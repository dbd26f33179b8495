import { Bug, CircleX, Info, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TextWidget } from "tktext";
import { useTag } from "tktext/react";
import { Tool } from "../shared/shell.js";
import type { Level } from "./log.js";

const LOOKS = {
  debug: { label: "Debug", icon: Bug, background: null },
  info: { label: "Info", icon: Info, background: null },
  warn: { label: "Warnings", icon: TriangleAlert, background: "light-dark(#fff8e1,#241f12)" },
  error: { label: "Errors", icon: CircleX, background: "light-dark(#fff0ef,#2a1619)" },
};

/** The whole filter is one option of the level's tag. No line is touched. */
export function LevelFilter({ text, level, count }: { text: TextWidget; level: Level; count: number }): ReactNode {
  const [shown, setShown] = useState(true);
  const { label, icon, background } = LOOKS[level];
  // With `elide: false`, the tag would still have a say in what shows, and all its ranges would be read.
  useTag(text, level, { elide: shown ? null : true, background });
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

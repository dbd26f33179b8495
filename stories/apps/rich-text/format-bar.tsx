import * as icons from "lucide-react";
import { type ReactNode, useRef } from "react";
import type { TextWidget } from "tktext";
import { useBinding } from "tktext/react";
import { FileInput } from "../shared/file-input.js";
import { Divider, Select, Tool, Toolbar } from "../shared/shell.js";
import { HistoryTools } from "../shared/tools.js";
import { useAlignment } from "./alignment.js";
import { Palette } from "./palette.js";
import { COLOURS, HIGHLIGHTS, type StyleName, useStyle, useStyleGroup } from "./styles.js";

interface Props {
  text: TextWidget;
}

export function FormatBar({ text, onImage }: Props & { onImage: (file: File) => void }): ReactNode {
  return (
    <Toolbar label="Format">
      <HistoryTools text={text} />
      <Divider />
      <Size text={text} />
      <Divider />
      <Toggle text={text} name="bold" label="Bold" icon={icons.Bold} keys="<Mod-b>" />
      <Toggle text={text} name="italic" label="Italic" icon={icons.Italic} keys="<Mod-i>" />
      <Toggle text={text} name="underline" label="Underline" icon={icons.Underline} keys="<Mod-u>" />
      <Toggle text={text} name="code" label="Code" icon={icons.Code} keys="<Mod-e>" />
      <Toggle text={text} name="superscript" label="Superscript" icon={icons.Superscript} keys="<Mod-period>" />
      <Divider />
      <Palette text={text} label="Text colour" icon={icons.Baseline} styles={COLOURS} />
      <Palette text={text} label="Highlight" icon={icons.Highlighter} styles={HIGHLIGHTS} />
      <Divider />
      <Align text={text} />
      <Divider />
      <ImagePicker onImage={onImage} />
    </Toolbar>
  );
}

interface ToggleProps extends Props {
  name: StyleName;
  label: string;
  icon: icons.LucideIcon;
  keys: string;
}

function Toggle({ text, name, label, icon, keys }: ToggleProps): ReactNode {
  const style = useStyle(text, name);
  const toggle = (): "break" => {
    style.toggle();
    text.focus();
    return "break";
  };
  useBinding(text, keys, toggle);
  return <Tool icon={icon} label={label} keys={keys} pressed={style.active} onClick={toggle} />;
}

const SIZES = ["small size", "larger size", "largest size"] as const;

function Size({ text }: Props): ReactNode {
  const size = useStyleGroup(text, SIZES);
  return (
    <Select
      label="Size"
      value={size.active ?? "normal"}
      options={{ "small size": "Small", normal: "Normal", "larger size": "Large", "largest size": "Title" }}
      onChange={(name) => {
        size.choose(name === "normal" ? undefined : name);
        text.focus();
      }}
    />
  );
}

const ALIGNMENTS = [
  { tag: undefined, label: "Align left", icon: icons.AlignLeft },
  { tag: "align center", label: "Centre", icon: icons.AlignCenter },
  { tag: "align right", label: "Align right", icon: icons.AlignRight },
] as const;

function Align({ text }: Props): ReactNode {
  const [current, align] = useAlignment(text);
  return ALIGNMENTS.map(({ tag, label, icon }) => (
    <Tool key={label} icon={icon} label={label} pressed={current === tag} onClick={() => align(tag)} />
  ));
}

function ImagePicker({ onImage }: { onImage: (file: File) => void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Tool icon={icons.Image} label="Insert an image" onClick={() => input.current?.click()} />
      <FileInput ref={input} accept="image/*" onFile={onImage} />
    </>
  );
}

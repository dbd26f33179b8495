import { Check } from "lucide-react";
import { ContextMenu as Context, Menubar } from "radix-ui";
import { type ReactElement, type ReactNode, useRef } from "react";
import type { TextWidget } from "tktext";
import { keyLabel } from "../shared/shortcuts.js";
import type { Command, Entry } from "./commands.js";

interface Choice {
  choose: (command: Command) => void;
  finish: (event: Event) => void;
}

/** Runs a command only once its menu has gone and the text has the focus, so that the command may move it on. */
function useChoice(text: TextWidget): Choice {
  const chosen = useRef<Command>(undefined);
  return {
    choose: (command) => (chosen.current = command),
    finish: (event) => {
      event.preventDefault();
      // The user has gone on to the next menu, or clicked in a field.
      if (document.querySelector(".app-menu, input:focus, select:focus")) return;
      text.focus();
      chosen.current?.run();
      chosen.current = undefined;
    },
  };
}

interface ItemsProps {
  parts: typeof Menubar | typeof Context;
  entries: Entry[];
  choose: Choice["choose"];
}

function Items({ parts: { Item, Separator }, entries, choose }: ItemsProps): ReactNode {
  return entries.map((entry, i) => {
    if (entry === "-") return <Separator key={i} />;
    const { label, icon: Icon, keys, disabled, checked, radio } = entry;
    const role = checked === undefined ? "menuitem" : radio ? "menuitemradio" : "menuitemcheckbox";
    return (
      <Item
        key={i}
        className="app-item"
        role={role}
        aria-checked={checked}
        disabled={disabled}
        onSelect={() => choose(entry)}
      >
        {checked === undefined ? <Icon aria-hidden /> : checked && <Check aria-hidden />}
        {label}
        {keys && <kbd>{keyLabel(keys)}</kbd>}
      </Item>
    );
  });
}

export function MenuBar({ text, menus }: { text: TextWidget; menus: Record<string, Entry[]> }): ReactNode {
  const { choose, finish } = useChoice(text);
  return (
    <Menubar.Root className="notepad-menus" aria-label="Menus">
      {Object.entries(menus).map(([name, entries]) => (
        <Menubar.Menu key={name}>
          <Menubar.Trigger className="app-tool">{name}</Menubar.Trigger>
          <Menubar.Content className="app-menu" sideOffset={4} collisionPadding={8} loop onCloseAutoFocus={finish}>
            <Items parts={Menubar} entries={entries} choose={choose} />
          </Menubar.Content>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

interface ContextMenuProps {
  text: TextWidget;
  entries: Entry[];
  children: ReactElement;
}

export function ContextMenu({ text, entries, children }: ContextMenuProps): ReactNode {
  const { choose, finish } = useChoice(text);
  return (
    <Context.Root modal={false}>
      {/* On a touch screen, a long press selects a word. */}
      <Context.Trigger className="notepad-body" disabled={matchMedia("(pointer: coarse)").matches} asChild>
        <div>{children}</div>
      </Context.Trigger>
      <Context.Content className="app-menu" aria-label="Edit" collisionPadding={8} loop onCloseAutoFocus={finish}>
        <Items parts={Context} entries={entries} choose={choose} />
      </Context.Content>
    </Context.Root>
  );
}

import { Check, ChevronDown, type LucideIcon } from "lucide-react";
import { DropdownMenu as Menu } from "radix-ui";
import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { Tool } from "../shared/shell.js";
import { type StyleName, useStyleGroup } from "./styles.js";

interface Colours {
  foreground?: string;
  background?: string;
}

interface PaletteProps<Name extends StyleName> {
  text: TextWidget;
  label: string;
  icon: LucideIcon;
  styles: Record<Name, Colours>;
}

/** A menu of colours, whose button shows the one at the cursor. */
export function Palette<Name extends StyleName>({ text, label, icon, styles }: PaletteProps<Name>): ReactNode {
  const names = Object.keys(styles) as Name[];
  const { active, choose } = useStyleGroup(text, names);
  const swatch = (name?: Name): ReactNode => (
    <i className="rich-swatch" style={name && { background: styles[name].background ?? styles[name].foreground }} />
  );
  const refocus = (event: Event): void => {
    event.preventDefault();
    if (!document.querySelector(".app-menu")) text.focus();
  };
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>
        <Tool className="rich-palette" icon={icon} label={label}>
          {active && swatch(active)}
          <ChevronDown aria-hidden />
        </Tool>
      </Menu.Trigger>
      <Menu.Content className="app-menu" align="start" sideOffset={4} collisionPadding={8} onCloseAutoFocus={refocus}>
        <Menu.RadioGroup value={active ?? "none"}>
          {[undefined, ...names].map((name) => (
            <Menu.RadioItem
              key={name ?? "none"}
              className="app-item rich-colour"
              value={name ?? "none"}
              onSelect={() => choose(name)}
            >
              <Menu.ItemIndicator>
                <Check aria-hidden />
              </Menu.ItemIndicator>
              {name?.split(" ")[1] ?? "none"}
              {swatch(name)}
            </Menu.RadioItem>
          ))}
        </Menu.RadioGroup>
      </Menu.Content>
    </Menu.Root>
  );
}

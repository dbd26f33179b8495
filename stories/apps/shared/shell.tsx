import { type LucideIcon, X } from "lucide-react";
import { Toolbar as Bar } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import "./shell.css";
import { keyLabel } from "./shortcuts.js";

/** A column that fills the viewport. Give the class `app-text` to the view that takes the spare room. */
export function AppWindow({ className = "", ...rest }: ComponentProps<"main">): ReactNode {
  return <main className={`app ${className}`} {...rest} />;
}

interface TitleBarProps {
  icon: LucideIcon;
  title: string;
  dirty?: boolean;
  children?: ReactNode;
}

export function TitleBar({ icon: Icon, title, dirty, children }: TitleBarProps): ReactNode {
  return (
    <div className="app-title">
      <Icon aria-hidden />
      <h1>{title}</h1>
      {dirty && <span>• Edited</span>}
      <div className="app-spacer" />
      {children}
    </div>
  );
}

export function Toolbar({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Bar.Root className="app-toolbar" aria-label={label}>
      {children}
    </Bar.Root>
  );
}

interface ToolProps extends ComponentProps<"button"> {
  icon: LucideIcon;
  label: string;
  /** The shortcut as a Tk sequence, for the tooltip. */
  keys?: string;
  /** Makes the button a toggle. */
  pressed?: boolean;
}

/** An icon button in a `Toolbar`. Children show beside the icon. A click leaves the focus in the text. */
export function Tool({ icon: Icon, label, keys, pressed, children, className = "", ...rest }: ToolProps): ReactNode {
  return (
    <Bar.Button
      className={`app-tool ${className}`}
      aria-label={label}
      aria-pressed={pressed}
      title={keys ? `${label} (${keyLabel(keys)})` : label}
      onMouseDown={(event) => event.preventDefault()}
      {...rest}
    >
      <Icon aria-hidden />
      {children}
    </Bar.Button>
  );
}

export function Divider(): ReactNode {
  return <Bar.Separator className="app-divider" />;
}

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  /** Each value, and the words that stand for it. */
  options: Readonly<Record<Value, string>>;
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({ label, value, options, onChange }: SelectProps<Value>): ReactNode {
  return (
    <select
      className="app-select"
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChange(event.target.value as Value)}
    >
      {Object.entries<string>(options).map(([key, words]) => (
        <option key={key} value={key}>
          {words}
        </option>
      ))}
    </select>
  );
}

interface NoticeProps {
  error?: boolean;
  onDismiss: () => void;
  children: ReactNode;
}

export function Notice({ error, onDismiss, children }: NoticeProps): ReactNode {
  return (
    <div className="app-notice" role={error ? "alert" : "status"}>
      <span>{children}</span>
      <button className="app-tool" aria-label="Dismiss" onClick={onDismiss}>
        <X aria-hidden />
      </button>
    </div>
  );
}

export function StatusBar({ children }: { children: ReactNode }): ReactNode {
  return <div className="app-status">{children}</div>;
}

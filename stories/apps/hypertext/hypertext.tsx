import { ArrowLeft, ArrowRight, BookOpen, ChevronsDownUp, ChevronsUpDown } from "lucide-react";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { TextView, useText } from "tktext/react";
import { AppWindow, Divider, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { foldAll } from "./folds.js";
import "./hypertext.css";
import { useLinks } from "./links.js";
import { type PageName, PAGES } from "./pages.js";
import { showPage } from "./show-page.js";

export function Hypertext(): ReactNode {
  const text = useText("", { state: "readonly", undo: false, wrap: "word", cursor: "default" });
  const [{ trail, at }, setHistory] = useState({ trail: ["moon"] as PageName[], at: 0 });
  const page = PAGES[trail[at]];
  const target = useLinks(text, (name) => setHistory({ trail: [...trail.slice(0, at + 1), name], at: at + 1 }));
  const step = (by: number): void => {
    setHistory({ trail, at: at + by });
    text.focus();
  };
  useLayoutEffect(() => showPage(text, page), [text, page]);

  return (
    <AppWindow className="guide">
      <TitleBar icon={BookOpen} title="A short guide to the Moon">
        <Toolbar label="Pages">
          <Tool icon={ArrowLeft} label="Back" disabled={at === 0} onClick={() => step(-1)} />
          <Tool icon={ArrowRight} label="Forward" disabled={at === trail.length - 1} onClick={() => step(1)} />
          <Divider />
          <Tool icon={ChevronsDownUp} label="Fold all" onClick={() => foldAll(text, true)} />
          <Tool icon={ChevronsUpDown} label="Unfold all" onClick={() => foldAll(text, false)} />
        </Toolbar>
      </TitleBar>
      <TextView
        text={text}
        className="app-text"
        padX="max(20px, 50vw - 330px)"
        spacing3={12}
        aria-label={page.title}
        autoFocus
      />
      <StatusBar>
        <span role="status">{target ?? "Click a link or a heading, or use Tab and Enter."}</span>
      </StatusBar>
    </AppWindow>
  );
}

import { ArrowLeft, ArrowRight, BookOpen, ChevronsDownUp, ChevronsUpDown } from "lucide-react";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { TextView, useBinding, useText } from "tktext/react";
import { AppWindow, Divider, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { foldAll } from "./folds.js";
import "./hypertext.css";
import { useLinks } from "./links.js";
import { type PageName, PAGES } from "./pages.js";
import { showPage } from "./show-page.js";

interface Visit {
  name: PageName;
  /** Where the reader had scrolled to. */
  top: string;
}

export function Hypertext(): ReactNode {
  const text = useText("", { state: "readonly", undo: false, wrap: "word", cursor: "default", insertWidth: 0 });
  const [{ trail, at }, setHistory] = useState({ trail: [{ name: "moon", top: "1.0" }] as Visit[], at: 0 });
  const visit = trail[at];
  const page = PAGES[visit.name];
  const go = (to: number, visits = trail): void => {
    setHistory({ trail: visits.with(at, { ...visit, top: text.index("@0,0") }), at: to });
    text.focus();
  };
  const target = useLinks(text, (name) => go(at + 1, [...trail.slice(0, at + 1), { name, top: "1.0" }]));
  useLayoutEffect(() => {
    showPage(text, page);
    // By the next frame, React has rendered the embedded controls, and the page has its full height.
    const frame = requestAnimationFrame(() => text.yviewTo(visit.top));
    return () => cancelAnimationFrame(frame);
  }, [text, page, visit]);

  // No cursor shows, so the arrows scroll, as on a web page.
  const scroll = (lines: number): "break" => {
    text.yviewScroll(lines, "units");
    return "break";
  };
  useBinding(text, "<<PrevLine>>", () => scroll(-2));
  useBinding(text, "<<NextLine>>", () => scroll(2));

  return (
    <AppWindow className="guide">
      <TitleBar icon={BookOpen} title="A short guide to the Moon">
        <Toolbar label="Pages">
          <Tool icon={ArrowLeft} label="Back" disabled={at === 0} onClick={() => go(at - 1)} />
          <Tool icon={ArrowRight} label="Forward" disabled={at === trail.length - 1} onClick={() => go(at + 1)} />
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

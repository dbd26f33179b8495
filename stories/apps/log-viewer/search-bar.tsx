import { ChevronDown, ChevronUp } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import type { SearchState, TextWidget } from "tktext";
import { useSearch } from "tktext/react";
import { useShortcuts } from "../shared/shortcuts.js";

function summary({ count, currentIndex, searching }: SearchState): string {
  const total = `${count.toLocaleString("en")}${searching ? "+" : ""}`;
  return currentIndex < 0 ? `${total} found` : `${(currentIndex + 1).toLocaleString("en")} of ${total}`;
}

/** Searches the lines that show: a search passes over elided text. The count keeps up as lines arrive. */
export function SearchBar({ text }: { text: TextWidget }): ReactNode {
  const [query, setQuery] = useState("");
  const search = useSearch(text, query, { noCase: true });
  const field = useRef<HTMLInputElement>(null);
  useShortcuts(text, { "<Mod-f>": () => field.current?.select() });

  /** A step counts from the cursor, so bring that to what the user is looking at. */
  function step(direction: "next" | "previous"): void {
    if (!search.current) text.mark.set("insert", "@0,0");
    search[direction]();
  }

  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    if (key === "Enter") step(shiftKey ? "previous" : "next");
    if (key !== "Escape") return;
    setQuery("");
    text.focus();
  }

  return (
    <div className="log-search" role="search">
      <input
        ref={field}
        className="app-input"
        aria-label="Search the log"
        placeholder="Search"
        spellCheck={false}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={onKeyDown}
      />
      {query && <span>{summary(search)}</span>}
      <button
        className="app-tool"
        aria-label="Previous match"
        disabled={!search.count}
        onClick={() => step("previous")}
      >
        <ChevronUp aria-hidden />
      </button>
      <button className="app-tool" aria-label="Next match" disabled={!search.count} onClick={() => step("next")}>
        <ChevronDown aria-hidden />
      </button>
    </div>
  );
}

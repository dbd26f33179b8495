import { useState, type ReactElement } from "react";
import type { FindOptions } from "tktext";
import { TextView, useSearch, useText } from "tktext/react";

export function SearchBar({ value, ...options }: FindOptions & { value: string }): ReactElement {
  const text = useText(value);
  const [query, setQuery] = useState("boat");
  const search = useSearch(text, query, options);
  return (
    <div className="demo">
      <div className="demo-bar">
        <input aria-label="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
        <button onClick={search.previous} disabled={!search.count}>
          Previous
        </button>
        <button onClick={search.next} disabled={!search.count}>
          Next
        </button>
      </div>
      <TextView text={text} height={13} aria-label="Log" />
      <p className="demo-status" role="status">
        {search.error?.message ?? `Matches: ${search.count}`}
        {search.current && <span>At {search.current.from}</span>}
      </p>
    </div>
  );
}

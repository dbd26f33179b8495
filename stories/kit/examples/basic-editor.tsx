import { type ReactNode, useState } from "react";
import { TextView } from "tktext/react";

const NOTES = `A better textarea

Type, select, copy, paste and undo as in any other field. The text is React state, and stays quick however long it grows.

Tab types a tab. To leave by keyboard, press Escape and then Tab.`;

export function BasicEditor(): ReactNode {
  const [value, setValue] = useState(NOTES);
  return (
    <div className="demo">
      <label className="demo-label" htmlFor="notes">
        Notes
      </label>
      <TextView id="notes" value={value} onChange={setValue} height={12} placeholder="Write something" />
      <p className="demo-status">
        {value.length} {value.length === 1 ? "character" : "characters"}
      </p>
    </div>
  );
}

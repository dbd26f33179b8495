// An editor whose text is React state.
import { type ReactNode, useState } from "react";
import { createRoot } from "react-dom/client";
import { checkDrawn, host, untilDrawn } from "../page/screen.js";
import { timeInput } from "../page/steps.js";
import type { ControlledAdapter, PageProbe } from "../types.js";
import { checkSame } from "../work/check.js";
import { label, sourceText } from "../work/source.js";

export async function controlled({ Editor }: ControlledAdapter, probe: PageProbe): Promise<number[]> {
  const text = sourceText();
  let rendered = "";
  function Parent(): ReactNode {
    const [value, setValue] = useState(text);
    rendered = value;
    return <Editor value={value} onChange={setValue} />;
  }
  createRoot(host).render(<Parent />);
  await untilDrawn(label(0));

  const { time, sent } = await timeInput(probe, "x");
  const typed = "x".repeat(sent);
  checkDrawn(typed);
  checkSame("the state", rendered, typed + text);
  return [time];
}

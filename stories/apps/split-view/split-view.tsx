import { Columns2, ScanText } from "lucide-react";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { useHighlighter, usePeer, useText, useTextState } from "tktext/react";
import { counted } from "../shared/counted.js";
import { AppWindow, Divider, StatusBar, TitleBar, Tool, Toolbar } from "../shared/shell.js";
import { HistoryTools } from "../shared/tools.js";
import { Pane } from "./pane.js";
import { limitToSelection, RangeFields, useLimits, useRangeTint } from "./range.js";
import { RULES, SAMPLE } from "./sample.js";
import "./split-view.css";
import { Split } from "./split.js";

export function SplitView(): ReactNode {
  // The text, its tags and its history are shared. The options, cursor, selection and scroll position are not.
  const text = useText(SAMPLE);
  const second = usePeer(text);
  const excerpt = usePeer(text, { startLine: 7, endLine: 15 });
  useHighlighter(text, RULES);
  useRangeTint(text, excerpt);
  useRangeTint(second, excerpt);
  useLayoutEffect(() => {
    second.mark.set("insert", "23.0");
    second.yviewTo("insert");
  }, [second]);

  const [active, setActive] = useState(text);
  const { first, last } = useLimits(excerpt);
  const canLimit = useTextState(active, () => active.tag.nextRange("sel", "1.0") !== null);
  const lineCount = useTextState(text, () => text.lineCount);

  return (
    <AppWindow className="split-view">
      <TitleBar icon={Columns2} title="Lighthouse handbook" />
      <Toolbar label="Commands">
        <HistoryTools text={active} />
        <Divider />
        <Tool
          icon={ScanText}
          label="Make the selection the excerpt"
          disabled={!canLimit}
          onClick={() => limitToSelection(excerpt, active)}
        >
          Make the selection the excerpt
        </Tool>
      </Toolbar>
      <Split direction="row" label="Width of the first view">
        <Pane text={text} name="First view" hue="blue" onFocus={setActive} autoFocus />
        <Split direction="column" label="Height of the second view">
          <Pane text={second} name="Second view" hue="green" onFocus={setActive} />
          <Pane
            text={excerpt}
            name="Excerpt"
            hue="amber"
            firstLine={first}
            placeholder={last < first ? "Its lines were deleted. Undo, or choose others." : undefined}
            onFocus={setActive}
          >
            <RangeFields excerpt={excerpt} lineCount={lineCount} />
          </Pane>
        </Split>
      </Split>
      <StatusBar>
        <span>{counted(lineCount, "line")}</span>
        <span>One text, one history, three cursors</span>
      </StatusBar>
    </AppWindow>
  );
}

import { forwardRef, type Ref, type ReactNode, useImperativeHandle, useState } from "react";
import type { TextWidget } from "../../../core/src/api/widget.js";
import { createText } from "../../../core/src/widget/create.js";
import { WidgetContext } from "../context.js";
import { useLatest } from "../effects.js";
import { attach } from "./attach.js";
import { renderPreview } from "./preview.js";
import { sortProps, type TextViewProps } from "./props.js";
import { useAttached } from "./use-attached.js";
import { usePreviewing } from "./use-previewing.js";
import { createPortals, Windows } from "./windows.js";

/**
 * Shows a widget and lets the user edit it. With `value` or `defaultValue` it is a form control
 * like a textarea; with `text` it shows a widget of your own. Its `ref` is the widget.
 */
export const TextView = /* @__PURE__ */ forwardRef(function TextView(
  props: TextViewProps,
  ref: Ref<TextWidget>,
): ReactNode {
  const [ownText] = useState(() => createText(props.text ? "" : (props.value ?? props.defaultValue ?? "")));
  const text = props.text ?? ownText;
  const sorted = sortProps(props);
  const latest = useLatest(sorted);
  const [portals] = useState(createPortals);
  const onServerOrHydrating = usePreviewing();
  const [preview] = useState(() => (onServerOrHydrating ? renderPreview(text, sorted) : undefined));

  const root = useAttached(text, (element) => {
    // React drops the preview only after the next paint, by when the view has taken its place.
    const drawn = element.querySelector<HTMLElement>(":scope>.tktext-preview");
    drawn?.replaceChildren();
    drawn?.style.setProperty("display", "none");
    return attach(text, element, portals, latest);
  });
  useImperativeHandle(ref, () => text, [text]);

  return (
    <WidgetContext.Provider value={text}>
      <div
        {...sorted.root}
        ref={root}
        data-disabled={props.disabled ? "" : undefined}
        className={props.className ? `tktext ${props.className}` : "tktext"}
        // The preview's variables stay in this object, or React would take them away from the view.
        style={{ ...preview?.style, ...props.style }}
      >
        {onServerOrHydrating && preview?.element}
        {props.children}
        <Windows portals={portals} />
      </div>
    </WidgetContext.Provider>
  );
});

"use client";

export { useWidget } from "./context.js";
export { useBinding, type UseBindingOptions } from "./hooks/use-binding.js";
export { type MarkState, useMark, type UseMarkOptions } from "./hooks/use-mark.js";
export { usePeer } from "./hooks/use-peer.js";
export { type TagState, useTag, type UseTagOptions } from "./hooks/use-tag.js";
export { useTextEvent } from "./hooks/use-text-event.js";
export { useTextState } from "./hooks/use-text-state.js";
export { useText } from "./hooks/use-text.js";
export { LineNumbers, type LineNumbersProps } from "./view/line-numbers.js";
export type { TextViewProps } from "./view/props.js";
export { TextView } from "./view/text-view.js";
export { useTextFile, type TextFileOptions } from "./files/use-text-file.js";
export { FindReplaceDialog, type FindReplaceDialogProps } from "./find/find-replace-dialog.js";
export type { FindLabels } from "./find/labels.js";
export { useSearch } from "./find/use-search.js";
export { useHighlighter } from "./highlight/use-highlighter.js";

export { useHighlighter } from "./use-highlighter.js";

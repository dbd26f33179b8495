import "monaco-editor/features/find/register.js";

export { editor } from "monaco-editor/editor/editor.api.js";

export { FindReplaceDialog, type FindReplaceDialogProps } from "./find-replace-dialog.js";
export type { FindLabels } from "./labels.js";
export { useSearch } from "./use-search.js";

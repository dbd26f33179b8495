export { browserFiles } from "./access.js";
export { onFileDrop } from "./drop.js";
export type { SaveQuestionLabels } from "./question.js";

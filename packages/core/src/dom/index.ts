export { browserFiles } from "./files/access.js";
export { onFileDrop } from "./files/drop.js";
export type { SaveQuestionLabels } from "./files/question.js";
export { mount } from "./mount.js";
export type { LineNumberOptions, MountedView, ViewSettings } from "./view-types.js";

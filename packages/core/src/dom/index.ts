export * from "./files/exports.js";
export { mount } from "./mount.js";
export type { LineNumberOptions, MountedView, ViewSettings } from "./view-types.js";

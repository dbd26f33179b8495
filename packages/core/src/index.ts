export { TextError } from "./api/errors.js";
export type { Change, TextEvents } from "./api/events.js";
export type {
  Color,
  Distance,
  Font,
  ImageOptions,
  Relief,
  Stipple,
  TabStop,
  TagOptions,
  TextOptions,
} from "./api/options.js";
export type { Box, Index, Position, Range, Run, Unsubscribe } from "./api/places.js";
export type { Match, SearchOptions } from "./api/search.js";
export type { BindEvent, CountUnit, DumpItem, Handler, ScrollUnit, TextWidget, WindowOptions } from "./api/widget.js";
export * from "./documents/exports.js";
export * from "./files/exports.js";
export * from "./highlight/exports.js";
export * from "./search/exports.js";
export * from "./widget/exports.js";

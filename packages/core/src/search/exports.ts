export type { FindOptions, SearchState, SearchStore } from "./live/state.js";
export { createSearch } from "./live/store.js";
export { tagMatches, type TagMatchesOptions } from "./live/tag-matches.js";

export { decodeText, type DecodedText } from "./decode.js";
export { encodeText } from "./encode.js";
export { MAX_FILE_SIZE, type FileFormat } from "./format.js";
export { createFileStore, type FileStore } from "./store.js";
export type { FileAccess, FileOptions, ReadableFile, SaveAnswer, SaveTarget, TextFile } from "./types.js";

export { useTextFile, type TextFileOptions } from "./use-text-file.js";

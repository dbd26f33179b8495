export { createText } from "./create.js";

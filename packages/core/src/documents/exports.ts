export { toHTML, type HTMLOptions } from "./html.js";

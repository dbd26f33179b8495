export { edit } from "ace-builds";

import "ace-builds/src-noconflict/ext-searchbox.js";

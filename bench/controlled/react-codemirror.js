import CodeMirror from "@uiw/react-codemirror";
import { createElement } from "react";
import { extensions } from "../views/codemirror.js";

// These stay the same objects, so that a render reconfigures nothing.
const PROPS = { basicSetup: false, extensions: extensions({}), theme: "none", autoFocus: true };

/** @type {import("../types.js").ControlledAdapter["Editor"]} */
export const Editor = (props) => createElement(CodeMirror, { ...PROPS, ...props });

import { LineNumbers, TextView } from "tktext/react";
import type { ControlledAdapter } from "../types.js";

export const Editor: ControlledAdapter["Editor"] = (props) => (
  <TextView {...props} wrap="none" autoFocus aria-label="Text">
    <LineNumbers />
  </TextView>
);

import { createText } from "tktext";
import { mount } from "tktext/dom";

const tktext = { createText, mount };

declare global {
  interface Window {
    tktext: typeof tktext;
    text: ReturnType<typeof createText>;
  }
}

window.tktext = tktext;

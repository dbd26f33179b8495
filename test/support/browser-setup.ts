import { loadFonts, MONO } from "./fonts.js";

await loadFonts(MONO);
document.documentElement.style.setProperty("--tktext-font-family", `"${MONO}"`);

import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";

export interface Launch {
  executablePath: string;
  args?: string[];
  env?: Record<string, string | undefined>;
}

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** macOS and Windows keep browsers off the PATH. */
const USUAL_PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const modules = fileURLToPath(new URL("../../node_modules", import.meta.url));

/** The browser that TKTEXT_BROWSER names ("npm" for the packaged one), else an installed one, else the packaged one. */
export async function findChromium(): Promise<Launch> {
  const named = process.env.TKTEXT_BROWSER;
  if (named === "npm") return unpackChromium();
  if (named) {
    const executablePath = onPath(named) ?? [resolve(named)].find(isProgram);
    if (!executablePath)
      throw new Error(`TKTEXT_BROWSER is "${named}", which is no program on PATH and no path of one.`);
    return { executablePath };
  }
  const executablePath = NAMES.map(onPath).find(Boolean) ?? USUAL_PLACES.find(isProgram);
  return executablePath ? { executablePath } : unpackChromium();
}

export function onPath(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Unpacks @sparticuz/chromium with the libraries and fonts that a bare machine lacks. */
async function unpackChromium(): Promise<Launch> {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The browser tests need Chromium or Chrome. Install one, or set TKTEXT_BROWSER to its path.");
  }
  const { default: chromium } = await import("@sparticuz/chromium");
  const executablePath = await chromium.executablePath();
  const home = join(modules, ".cache", "chromium");
  const fontConfig = join(home, "fonts.conf");
  if (!existsSync(fontConfig)) {
    untar("al2023.tar.br", home);
    untar("fonts.tar.br", join(home, "fonts"));
    // With no font at all, Chromium takes no typing and gives no error.
    const folders = '<dir prefix="relative">fonts</dir><cachedir prefix="relative">font-cache</cachedir>';
    writeFileSync(fontConfig, `<fontconfig>${folders}</fontconfig>\n`);
  }
  // The headless shell hints glyphs by default, which changes their widths.
  const args = ["--font-render-hinting=none"];
  return { executablePath, args, env: { ...process.env, LD_LIBRARY_PATH: join(home, "lib"), FONTCONFIG_PATH: home } };
}

function untar(archive: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  const input = brotliDecompressSync(readFileSync(join(modules, "@sparticuz/chromium/bin", archive)));
  const { status, stderr, error } = spawnSync("tar", ["-xf", "-", "-C", folder], { input });
  if (status !== 0) throw new Error(`Could not unpack ${archive}: ${error?.message ?? stderr.toString()}`);
}

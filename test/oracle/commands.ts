import type { TextOptions, TextWidget } from "tktext";
import { expand, toContent, toOptions, toRanges, Unplayable } from "./arguments.js";
import { done, near, type Outcome, scalar, set } from "./outcomes.js";
import * as subcommands from "./subcommands.js";

/** The module "tktext". */
export interface Api {
  createText(value?: string, options?: TextOptions): TextWidget;
}

/** What the cases that need a view ask of the page. */
export interface Host {
  /** Mounts a view. */
  show?(text: TextWidget): unknown;
  /** Makes an element of the given size. */
  makeFrame?(size: { width: number; height: number }): unknown;
}

/** What a case has made so far, by Tk's path names. */
export interface World {
  readonly api: Api;
  readonly host: Host;
  readonly widgets: Map<string, TextWidget>;
  readonly frames: Map<string, unknown>;
}

const TK_DEFAULTS = { wrap: "char", keymap: "tk" } as const;

// prettier-ignore
const SUBCOMMANDS = [
  "bbox", "cget", "compare", "configure", "count", "delete", "dlineInfo", "dump", "edit", "get", "image", "index",
  "insert", "mark", "peer", "replace", "search", "see", "sync", "tag", "window", "xview", "yview",
] as const;

function peer(text: TextWidget, [action, path, ...words]: string[], { widgets }: World) {
  if (expand(action, ["create", "names"]) === "create") {
    return done(widgets.set(path, text.peer.create({ ...TK_DEFAULTS, ...toOptions(words) })));
  }
  const peers = text.peer.list();
  return set([...widgets].filter(([, other]) => peers.includes(other)).map(([name]) => name));
}

function runOnWidget(text: TextWidget, [subcommand, ...words]: string[], world: World): Outcome {
  const name = expand(subcommand, SUBCOMMANDS);
  const [first, second] = words;
  switch (name) {
    case "index":
      return scalar(text.index(first));
    case "compare":
      return scalar(text.compare(first, second as "==", words[2]));
    case "insert":
      return done(text.insert(first, ...toContent(words.slice(1))));
    case "replace":
      return done(text.replace(first, second, ...toContent(words.slice(2))));
    case "delete":
      return done(words.length > 2 ? text.delete(toRanges(words)) : text.delete(first, second));
    case "window":
      return subcommands.window(text, words, world.frames);
    case "xview":
    case "yview":
      return subcommands.view(text, name, words);
    case "see":
      return done(text.see(first));
    case "sync":
      return done(text.sync());
    case "bbox": {
      const box = text.bbox(first);
      return near(box ? [box.x, box.y, box.width, box.height] : [], 1);
    }
    case "dlineInfo": {
      const box = text.dlineInfo(first);
      return near(box ? [box.x, box.y, box.width, box.height, box.baseline] : [], 1);
    }
    case "cget":
      return scalar(text.cget(expand(first, ["autoSeparators", "endLine", "maxUndo", "startLine", "state", "undo"])));
    case "configure":
      if (words.length < 2) throw new Unplayable();
      return done(text.configure(toOptions(words)));
    case "peer":
      return peer(text, words, world);
    default:
      return subcommands[name](text, words);
  }
}

/** Runs one Tcl command through the public API. */
export function run([command, ...words]: string[], world: World): Outcome {
  const { api, host, widgets, frames } = world;
  const [path, ...rest] = words;
  switch (command) {
    case "text":
      return done(widgets.set(path, api.createText("", { ...TK_DEFAULTS, undo: false, ...toOptions(rest) })));
    case "frame": {
      const { width, height } = toOptions(rest);
      return done(frames.set(path, host.makeFrame?.({ width, height })));
    }
    case "pack":
      return done(host.show?.(widgets.get(path)!));
    case "event":
      return done(widgets.get(rest[0])!.eventGenerate(rest[1]));
    case "destroy":
      widgets.get(path)?.destroy();
      return done(widgets.delete(path));
    default:
      if (!widgets.has(command)) throw new Unplayable();
      return runOnWidget(widgets.get(command)!, words, world);
  }
}

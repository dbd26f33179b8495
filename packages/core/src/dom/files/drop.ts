import type { Unsubscribe } from "../../api/places.js";
import { checkFunction } from "../../widget/commands/arguments.js";

interface HandleItem extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

/** The first file of a drop, with its handle where the browser gives one, so that it saves in place. */
async function droppedFile(transfer: DataTransfer): Promise<File | undefined> {
  // Both must be asked for before the event ends.
  const file = transfer.files[0] as File | undefined;
  const item: HandleItem | undefined = Array.from(transfer.items ?? []).find(({ kind }) => kind === "file");
  const handle = window.isSecureContext ? await item?.getAsFileSystemHandle?.().catch(() => null) : null;
  return file && handle?.kind === "file" ? Object.assign(file, { handle }) : file;
}

/**
 * Hands over each file that is dropped on an element, before the view or the browser can take it.
 * `zone` is asked at each drag, so the element may come and go.
 */
export function onFileDrop(zone: () => Element | null | undefined, open: (file: File) => void): Unsubscribe {
  for (const callback of [zone, open]) checkFunction(callback);
  const take = (event: DragEvent): void => {
    const element = zone();
    const transfer = event.dataTransfer;
    if (!element || !transfer?.types?.includes("Files") || !event.composedPath().includes(element)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void droppedFile(transfer).then((file) => file && open(file));
    else transfer.dropEffect = "copy";
  };
  const types = ["dragover", "drop"] as const;
  for (const type of types) window.addEventListener(type, take, true);
  return () => types.forEach((type) => window.removeEventListener(type, take, true));
}

import { fileOpen, fileSave } from "browser-fs-access";
import type { FileAccess } from "../../files/types.js";
import { checkFields } from "../../values/records.js";
import { showQuestion, type SaveQuestionLabels } from "./question.js";

function nullIfCancelled(error: unknown): null {
  if ((error as Partial<Error> | null)?.name === "AbortError") return null;
  throw error;
}

/**
 * The browser's files, for `createFileStore`: File System Access where there is one, else upload and
 * download. It also asks about unsaved changes, and warns before the tab closes.
 */
export function browserFiles(labels: SaveQuestionLabels = {}): FileAccess {
  const words = checkFields(labels, "label", {
    save: "a string",
    discard: "a string",
    cancel: "a string",
    question: "a function",
  });
  return {
    pick: (extensions) => fileOpen({ extensions: [...extensions] }).catch(nullIfCancelled),
    write: (bytes, { name, handle }, extensions) =>
      fileSave(
        new Blob([bytes]),
        { fileName: name, extensions: [...extensions] },
        handle as FileSystemFileHandle | undefined,
      ).then(
        // A download gives no handle, and no word of how it ended.
        (saved) => ({ name: saved?.name ?? name, handle: saved }),
        nullIfCancelled,
      ),
    ask: (name, answer) => showQuestion(name, answer, words),
    guard: () => {
      const warn = (event: BeforeUnloadEvent): void => {
        event.preventDefault();
      };
      window.addEventListener("beforeunload", warn);
      return () => window.removeEventListener("beforeunload", warn);
    },
  };
}

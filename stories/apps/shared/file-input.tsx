import type { ChangeEvent, ReactNode, Ref } from "react";

interface FileInputProps {
  ref: Ref<HTMLInputElement>;
  accept?: string;
  onFile: (file: File) => void;
}

/** A hidden field, whose `click()` opens the system's file picker. */
export function FileInput({ onFile, ...rest }: FileInputProps): ReactNode {
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    if (target.files?.[0]) onFile(target.files[0]);
    // Or choosing the same file again would be no change.
    target.value = "";
  }
  return <input {...rest} type="file" hidden onChange={choose} />;
}

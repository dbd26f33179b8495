import { useEffect, type ReactElement } from "react";
import { tagMatches } from "tktext";
import { TextView, useText } from "tktext/react";

export function TaggedTimes({ value }: { value: string }): ReactElement {
  const text = useText(value);
  useEffect(() => {
    const controller = new AbortController();
    text.tag.configure("time", { foreground: "light-dark(#0b62d6, #6cb0ff)", font: { weight: "bold" } });
    void tagMatches(text, /\b\d\d:\d\d\b/, "time", { signal: controller.signal });
    return () => controller.abort();
  }, [text]);
  return (
    <div className="demo">
      <TextView text={text} height={13} aria-label="Log" />
    </div>
  );
}

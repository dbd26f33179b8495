import { type ReactNode, useState } from "react";
import { createText } from "tktext";
import { TextView } from "tktext/react";

function Counter(): ReactNode {
  const [count, setCount] = useState(0);
  return (
    <span className="demo-bar">
      <button onClick={() => setCount(count + 1)}>Clicks: {count}</button>
    </span>
  );
}

export function Embedded(): ReactNode {
  const [text] = useState(() => {
    const text = createText("This button  is one character of the text.\nType before it, and it moves along.");
    text.window.create("1.12", { window: <Counter /> });
    return text;
  });
  return <TextView text={text} height={4} aria-label="Text with a button" />;
}

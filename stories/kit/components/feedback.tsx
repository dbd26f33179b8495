import { type ReactNode, type SubmitEvent, useState } from "react";
import { TextView } from "tktext/react";

export function Feedback(): ReactNode {
  const [sent, setSent] = useState("nothing yet");

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))));
  }

  return (
    <form className="demo" onSubmit={send}>
      <label className="demo-label" htmlFor="feedback">
        Feedback
      </label>
      <TextView id="feedback" name="feedback" placeholder="What could be better?" height={4} required tabMovesFocus />
      <div className="demo-bar">
        <button data-primary>Send</button>
        <button type="reset">Reset</button>
      </div>
      <dl className="demo-facts">
        <dt>Form data</dt>
        <dd>{sent}</dd>
      </dl>
    </form>
  );
}

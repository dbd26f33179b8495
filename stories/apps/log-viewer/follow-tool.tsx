import { ArrowDownToLine } from "lucide-react";
import type { ReactNode } from "react";
import type { TextWidget } from "tktext";
import { useTextState } from "tktext/react";
import { Tool } from "../shared/shell.js";

interface FollowProps {
  text: TextWidget;
  follow: boolean;
  onChange: (follow: boolean) => void;
}

/** The widget lets go of the end when the user scrolls away, and the button shows that. */
export function FollowTool({ text, follow, onChange }: FollowProps): ReactNode {
  const following = useTextState(text, () => follow && text.yview()[1] === 1);
  function toggle(): void {
    onChange(!following);
    if (!following) text.yviewMoveTo(1);
  }
  return (
    <Tool icon={ArrowDownToLine} label="Follow" pressed={following} onClick={toggle}>
      Follow
    </Tool>
  );
}

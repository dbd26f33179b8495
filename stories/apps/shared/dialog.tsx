import { Dialog as Modal } from "radix-ui";
import type { ReactNode } from "react";
import type { TextWidget } from "tktext";

interface DialogProps {
  /** The widget that gets the focus back. */
  text: TextWidget;
  title: string;
  description: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog that is open while it is rendered. It has no portal, so that it takes the app's colours. */
export function Dialog({ text, title, description, onClose, children }: DialogProps): ReactNode {
  const refocus = (event: Event): void => {
    event.preventDefault();
    text.focus();
  };
  return (
    <Modal.Root open onOpenChange={onClose}>
      <Modal.Overlay className="app-overlay" />
      <Modal.Content className="app-dialog" onCloseAutoFocus={refocus}>
        <Modal.Title>{title}</Modal.Title>
        <Modal.Description>{description}</Modal.Description>
        {children}
      </Modal.Content>
    </Modal.Root>
  );
}

import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { IconButton } from './button';

interface ModalProps {
  title: string;
  /** For tables and grids. Such a dialog fits the window, so give one child `min-h-0` and let it scroll. */
  isWide?: boolean;
  onClose(): void;
  /** Called once it has gone and focus is back where it was. */
  onClosed?(): void;
  children: ReactNode;
}

/** Otherwise a table that happens to come first would open with a focus ring around it. */
function focusPanel(event: Event): void {
  event.preventDefault();
  (event.target as HTMLElement).focus();
}

/** A menu closes behind the dialog that it opens, so its button stands for it. */
function findOpener(): HTMLElement | null {
  const menu = document.activeElement?.closest('[role=menu]');
  if (menu) return document.getElementById(menu.getAttribute('aria-labelledby') ?? '');
  return document.activeElement as HTMLElement | null;
}

/** A bare panel over the page, open for as long as it is rendered. */
export function Modal({ title, isWide, onClose, onClosed, children }: ModalProps) {
  const [opener] = useState(findOpener);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-black/25 dark:bg-black/55" />
        <Radix.Content
          aria-describedby={undefined}
          onOpenAutoFocus={isWide ? focusPanel : undefined}
          onCloseAutoFocus={() => {
            opener?.focus();
            onClosed?.();
          }}
          className={`floating fixed inset-x-2 mx-auto sm:inset-x-4 overflow-auto ${isWide ? 'top-[5vh] max-h-[92dvh] max-w-5xl' : 'top-[5vh] max-h-[80vh] sm:top-[12vh] max-w-lg'}`}
        >
          <Radix.Title className="sr-only">{title}</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function Dialog({ title, isWide, onClose, children }: ModalProps) {
  return (
    <Modal title={title} isWide={isWide} onClose={onClose}>
      <div className={`flex flex-col gap-3 p-5 ${isWide ? 'max-h-[90vh]' : ''}`}>
        <p aria-hidden className="pr-8 text-base font-semibold">
          {title}
        </p>
        {children}
        <IconButton icon={X} label="Close" className="absolute top-4 right-4" onClick={onClose} />
      </div>
    </Modal>
  );
}

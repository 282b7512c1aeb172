import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { IconButton } from './button';

interface ModalProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** A bare panel over the page, open for as long as it is rendered. */
export function Modal({ title, onClose, children }: ModalProps) {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-black/25 dark:bg-black/55" />
        <Radix.Content
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener?.focus()}
          className="floating fixed inset-x-4 top-[12vh] mx-auto max-h-[80vh] max-w-lg overflow-auto"
        >
          <Radix.Title className="sr-only">{title}</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function Dialog({ title, onClose, children }: ModalProps) {
  return (
    <Modal title={title} onClose={onClose}>
      <div className="flex flex-col gap-3 p-5">
        <p aria-hidden className="pr-8 text-base font-semibold">
          {title}
        </p>
        {children}
        <IconButton icon={X} label="Close" className="absolute top-4 right-4" onClick={onClose} />
      </div>
    </Modal>
  );
}

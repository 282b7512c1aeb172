import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Modal } from './dialog';

interface PaletteProps {
  title: string;
  placeholder: string;
  /** What to say when there is nothing to list. */
  empty: string;
  search: string;
  onSearch(text: string): void;
  onClose(): void;
  onClosed?(): void;
  /** Between the search box and the list. */
  filters?: ReactNode;
  children: ReactNode;
}

/** A search box over a list that the arrow keys walk. The caller does the searching. */
export function Palette({
  title,
  placeholder,
  empty,
  search,
  onSearch,
  onClose,
  onClosed,
  filters,
  children,
}: PaletteProps) {
  return (
    <Modal title={title} onClose={onClose} onClosed={onClosed}>
      <Command label={title} shouldFilter={false} vimBindings={false} loop>
        <div className="flex items-center gap-2.5 border-b px-4">
          <Search size={16} aria-hidden className="text-muted" />
          <Command.Input
            value={search}
            onValueChange={onSearch}
            placeholder={placeholder}
            className="h-12 min-w-0 flex-1 text-sm outline-none placeholder:text-muted"
          />
        </div>
        {filters}
        <Command.List className="max-h-[calc(80vh-10.5rem)] scroll-py-8 overflow-auto p-1.5">
          <Command.Empty className="p-6 text-center text-muted">{empty}</Command.Empty>
          {children}
        </Command.List>
      </Command>
    </Modal>
  );
}

export function PaletteGroup({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <Command.Group heading={<span className="eyebrow block px-2.5 pt-2 pb-0.5">{heading}</span>}>
      {children}
    </Command.Group>
  );
}

export function PaletteItem(props: ComponentProps<typeof Command.Item>) {
  return (
    <Command.Item
      className="cursor-pointer rounded-lg px-2.5 py-1.5 aria-disabled:cursor-default aria-disabled:text-muted aria-selected:bg-accent-soft"
      {...props}
    />
  );
}

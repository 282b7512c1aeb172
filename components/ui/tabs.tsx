import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { Boundary } from './boundary';

interface TabsProps<Title extends string> {
  label: string;
  /** Each tab's content, by its title. */
  panels: Record<Title, ReactNode>;
  open: Title;
  onOpen(title: Title): void;
}

export function Tabs<Title extends string>({ label, panels, open, onOpen }: TabsProps<Title>) {
  const titles = Object.keys(panels) as Title[];
  return (
    <Radix.Root
      value={open}
      onValueChange={(title) => onOpen(title as Title)}
      className="flex h-full flex-col"
    >
      <Radix.List aria-label={label} className="flex shrink-0 flex-wrap border-b px-2 sm:gap-x-1">
        {titles.map((title) => (
          <Radix.Trigger
            key={title}
            value={title}
            className="-mb-px h-9 border-b-2 border-transparent px-1 font-medium sm:px-2 text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {title}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {titles.map((title) => (
        <Radix.Content key={title} value={title} className="min-h-0 flex-1 overflow-auto -outline-offset-2">
          <Boundary name={`The ${title} tab`}>{panels[title]}</Boundary>
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}

import { type RefObject, useEffect, useRef } from 'react';
import { create } from 'zustand';
import type { Searchable } from '@/components/ui/ranking';

/** Something that the palette can do. */
export interface Command extends Searchable {
  shortcut?: string;
  /** Why it cannot be run now. */
  obstacle?: string;
  run(): void;
}

const sources = new Set<RefObject<() => Command[]>>();

/** Offers commands for as long as the component is on the page. They are listed when the palette opens. */
export function useCommands(list: () => Command[]): void {
  const latest = useRef(list);
  useEffect(() => {
    latest.current = list;
    sources.add(latest);
    return () => void sources.delete(latest);
  });
}

export const offeredCommands = (): Command[] => [...sources].flatMap((source) => source.current());

export const useHelp = create<{ dialog?: 'palette' | 'shortcuts' }>(() => ({}));

export const showPalette = (): void => useHelp.setState({ dialog: 'palette' });

export const showShortcuts = (): void => useHelp.setState({ dialog: 'shortcuts' });

import { create } from 'zustand';
import { showPanel } from './panel-store';
import type { SideTab } from './tabs';

export const useSide = create<{ tab: SideTab }>(() => ({ tab: 'Inspect' }));

export function openSideTab(tab: SideTab): void {
  useSide.setState({ tab });
  showPanel('details');
}

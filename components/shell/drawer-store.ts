import { create } from 'zustand';
import { whenSourcesChange } from '@/components/state/store';
import { showPanel } from './panel-store';

export type DrawerTab = 'Nodes' | 'Edges' | 'Charts' | 'SQL' | 'Program' | 'Result' | 'Paths' | 'DOT';

interface DrawerState {
  tab: DrawerTab;
  /** The place of the step whose table the Result tab shows. Left out, the last that has one. */
  resultStep?: number;
}

export const useDrawer = create<DrawerState>(() => ({ tab: 'Nodes' }));

// Another analysis does not have this one's results.
whenSourcesChange(() => {
  if (useDrawer.getState().tab === 'Result') useDrawer.setState({ tab: 'Nodes' }, true);
});

export function openDrawerTab(tab: DrawerTab): void {
  useDrawer.setState({ tab });
  showPanel('data');
}

export function showResult(resultStep: number): void {
  useDrawer.setState({ resultStep });
  openDrawerTab('Result');
}

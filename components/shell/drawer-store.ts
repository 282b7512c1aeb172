import { create } from 'zustand';

export type DrawerTab = 'Nodes' | 'Edges' | 'Result' | 'Paths' | 'DOT';

interface DrawerState {
  tab: DrawerTab;
  /** The place of the step whose table the Result tab shows. Left out, the last that has one. */
  resultStep?: number;
}

export const useDrawer = create<DrawerState>(() => ({ tab: 'Nodes' }));

export function showResult(resultStep: number): void {
  useDrawer.setState({ tab: 'Result', resultStep });
}

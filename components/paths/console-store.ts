import { create } from 'zustand';
import { openDrawerTab } from '@/components/shell/drawer-store';
import { useStore } from '@/components/state/store';

/** Named as the parameters of `shortest_path`. */
export interface ConsoleQuery {
  source?: string;
  target?: string;
  length?: string;
  undirected?: boolean;
}

interface ConsoleState {
  query: ConsoleQuery;
  /** The graph that the query is about. */
  shape?: string;
  /** Set by the inspector, until the console has moved the focus to its second node. */
  wantsFocus?: boolean;
}

export const useConsole = create<ConsoleState>(() => ({ query: {} }));

export function changeQuery(change: ConsoleQuery): void {
  const shape = useStore.getState().snapshot?.shape;
  useConsole.setState((state) => ({
    shape,
    query: { ...(state.shape === shape && state.query), ...change },
  }));
}

export function openConsole([source, target]: string[]): void {
  changeQuery({ source, target });
  useConsole.setState({ wantsFocus: true });
  openDrawerTab('Paths');
}

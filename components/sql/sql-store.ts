import { create } from 'zustand';
import { engine } from '@/components/state/engine';
import { stopOrRestart } from '@/components/state/stop';
import { useStore, whenSourcesChange } from '@/components/state/store';
import { Cancelled, explain } from '@/engine/core/errors';
import type { SqlResult } from '@/workers/session/sql';

export const ROW_LIMITS = { usual: 100_000, most: 1_000_000 };

/** A result, with what it is the result of. */
export interface Ran extends SqlResult {
  query: string;
  limit: number;
  revision?: string;
}

interface SqlState {
  /** Left out until the user writes, while the editor shows an example. */
  draft?: string;
  running?: Promise<SqlResult>;
  ran?: Ran;
  error?: string;
  wasStopped?: boolean;
}

/** Outside React, so that the draft and its result outlast a visit to another tab. */
export const useSql = create<SqlState>(() => ({}));

whenSourcesChange(() => {
  stopQuery();
  useSql.setState(({ draft }) => ({ draft }), true);
});

export function runQuery(query: string, limit = ROW_LIMITS.usual): void {
  if (useSql.getState().running) return;
  const revision = useStore.getState().snapshot?.revision;
  const running = engine.ask('runSql', { query, limit });
  const end = (state: SqlState) => {
    if (useSql.getState().running === running) useSql.setState({ running: undefined, ...state });
  };
  useSql.setState({ running, error: undefined, wasStopped: false });
  running.then(
    (result) => end({ ran: { ...result, query, limit, revision } }),
    (error) => end(error instanceof Cancelled ? { wasStopped: true } : { error: explain(error) }),
  );
}

export function stopQuery(): void {
  const { running } = useSql.getState();
  const forgetResult = () => useSql.setState({ ran: undefined });
  if (running) stopOrRestart(running, () => engine.ask('stopSql', undefined), forgetResult);
}

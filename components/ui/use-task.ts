import { useEffect, useRef, useState } from 'react';
import { explain } from '@/engine/core/errors';

/** Work that a button starts, with its error to show in place. Its signal ends when the component goes. */
export function useTask() {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function start(work: (signal: AbortSignal) => Promise<void>): void {
    running.current = new AbortController();
    setState({ isBusy: true });
    work(running.current.signal).then(
      () => setState({}),
      (error) => setState({ error: explain(error) }),
    );
  }
  return { ...state, start };
}

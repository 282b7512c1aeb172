import { useSyncExternalStore } from 'react';

/** Below Tailwind's `lg`, three columns do not fit. */
const narrow = () => matchMedia('(width < 64rem)');

function watch(onChange: () => void) {
  const query = narrow();
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

export const isNarrow = (): boolean => narrow().matches;

export const useIsNarrow = (): boolean => useSyncExternalStore(watch, isNarrow);

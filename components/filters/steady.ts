/** What holds still while a filter changes, so that nothing blinks. */
import { useState } from 'react';
import { shownWhole, useAnalysis } from '@/components/state/store';
import { useSweep } from './sweep';

function useHeld<Value>(value: Value, isHeld: boolean): Value {
  const [held, setHeld] = useState(value);
  if (!isHeld && held !== value) setHeld(value);
  return isHeld ? held : value;
}

/** The value, or while a range is dragged or played, what it was when that began. */
export function useStillDuringSweep<Value>(value: Value): Value {
  return useHeld(value, useSweep().sweep !== undefined);
}

/** Whether the latest edit of the steps changed only a filter. */
export const useIsRefiltered = (): boolean => useAnalysis(({ recipe }) => shownWhole.has(recipe.steps));

/** Changes with the graph, unless a filter changed it. */
export function useSteadyShape(): string {
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  return useHeld(shape, useIsRefiltered());
}

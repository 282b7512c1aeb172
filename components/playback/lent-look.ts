import { useEffect } from 'react';
import { create } from 'zustand';
import { useStore } from '@/components/state/store';
import type { LentLook } from '@/engine/scene/lent-look';

interface Loan {
  look?: LentLook;
  /** The graph whose rows it is about. It is not shown on any other. */
  shape?: string;
  /** Until the canvas has drawn it. */
  isPending?: boolean;
}

export const useLoan = create<Loan>(() => ({}));

/** Dresses the canvas in this look while the component is mounted. Keep it the same object until it changes. */
export function useLentLook(look: LentLook | undefined): void {
  useEffect(() => {
    if (!look) return;
    useLoan.setState({ look, shape: useStore.getState().snapshot?.shape, isPending: true }, true);
    return () => {
      if (useLoan.getState().look === look) useLoan.setState({}, true);
    };
  }, [look]);
}

import { create } from 'zustand';
import { useAnalysis, useStore } from '@/components/state/store';
import type { Lit } from '@/engine/scene/highlight';
import type { Scene } from '@/engine/scene/scene';
import type { View } from '@/engine/scene/view';

interface PictureState {
  scene?: Scene;
  /** The shape that the scene is of. */
  shape?: string;
  /** The view's place when the scene was asked for. */
  place?: View['place'];
  layoutProgress?: number;
  /** Whether that progress is of finding an overview's groups. */
  isGrouping?: boolean;
  error?: string;
}

export const usePicture = create<PictureState>(() => ({}));

/** What is lit for the moment: a route in the console, or a row of a result. It lapses when results change. */
const useLight = create<{ lit?: Lit; revision?: string }>(() => ({}));

export function usePassingLight(): Lit | undefined {
  const revision = useAnalysis(({ snapshot }) => snapshot.revision);
  return useLight((light) => (light.revision === revision ? light.lit : undefined));
}

export function lightUp(lit: Lit | undefined): void {
  useLight.setState({ lit, revision: useStore.getState().snapshot?.revision });
}

/** The view with this machine's edge budget fixed in it, so that any other draws the same picture. */
export function viewAsDrawn(view: View): View {
  return { ...view, edgeBudget: usePicture.getState().scene?.edgeBudget ?? view.edgeBudget };
}

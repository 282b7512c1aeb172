import { create } from 'zustand';
import type { Scene } from '@/engine/scene/scene';
import type { View } from '@/engine/scene/view';

interface PictureState {
  scene?: Scene;
  /** The shape that the scene is of. */
  shape?: string;
  layoutProgress?: number;
  error?: string;
}

export const usePicture = create<PictureState>(() => ({}));

/** The view with this machine's edge budget fixed in it, so that any other draws the same picture. */
export function viewAsDrawn(view: View): View {
  return { ...view, edgeBudget: usePicture.getState().scene?.edgeBudget ?? view.edgeBudget };
}

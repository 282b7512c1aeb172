import { create } from 'zustand';
import { showResult } from '@/components/shell/drawer-store';
import { useStore } from '@/components/state/store';

interface Player {
  /** The table of the step that is open in the player, if one is. */
  tableKey?: number;
  frame: number;
  isPlaying: boolean;
}

const CLOSED: Player = { frame: 0, isPlaying: false };

export const usePlayer = create<Player>(() => CLOSED);

export const closePlayer = () => usePlayer.setState(CLOSED, true);

/** `index` is the step's place. */
export function playStream(index: number, tableKey: number): void {
  usePlayer.setState({ tableKey, frame: 0, isPlaying: true });
  showResult(index);
}

// The player would hide what such a change does to the picture. Selecting, panning and laying out are safe.
useStore.subscribe(({ recipe }, { recipe: before }) => {
  const isSame =
    recipe?.sources === before?.sources &&
    recipe?.steps === before?.steps &&
    recipe?.view.style === before?.view.style;
  if (!isSame) closePlayer();
});

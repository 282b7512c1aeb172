import { create } from 'zustand';
import type { Arguments } from '@/components/forms/arguments';
import { useLentLook } from '@/components/playback/lent-look';
import { useDrawer } from '@/components/shell/drawer-store';
import type { LentLook } from '@/engine/scene/lent-look';
import type { Recording, ScriptAnswer } from '@/workers/session/programs';

export interface Run {
  /** The step's arguments, code and all, as they were when Run was pressed. */
  params?: Arguments;
  /** All that is known of the program's course, with the frames of the latest windows. */
  recording?: Recording;
  script?: ScriptAnswer;
  failure?: { message: string; node?: number };
  /** The question that the worker is busy with. */
  waiting?: Promise<unknown>;
  wasStopped?: boolean;
  position: number;
  isPlaying: boolean;
  look?: LentLook;
}

export const NO_RUN: Run = { position: 0, isPlaying: false };

/** Apart from the tab, which loads on demand: the canvas and the inspector follow it too. */
export const useRun = create<Run>(() => NO_RUN);

/** On a phone the tab stays the open one while another panel is in front, and the run stays in view. */
export const useIsRunShown = () => useDrawer(({ tab }) => tab === 'Program');

/** Draws nothing itself. */
export function ProgramLook() {
  const look = useRun((run) => run.look);
  useLentLook(useIsRunShown() ? look : undefined);
  return null;
}

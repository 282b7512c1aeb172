import { useEffect, useRef, useState } from 'react';
import { rangeOfSpan, spanOfRange } from '@/components/filters/range';
import { Sweep, type Target } from '@/components/filters/sweep';
import type { Bin } from '@/engine/store/filters/bins';
import { windowsFrom } from './windows';

/** A small graph would otherwise flash by. */
const LEAST_FRAME_MS = 200;

export function usePlay(bins: Bin[], target: Target) {
  const playing = useRef<Sweep>(undefined);
  const [isPlaying, setIsPlaying] = useState(false);

  function pause(): void {
    void playing.current?.end();
    playing.current = undefined;
    setIsPlaying(false);
  }

  async function play(): Promise<void> {
    const sweep = new Sweep(target);
    playing.current = sweep;
    setIsPlaying(true);
    for (const window of windowsFrom(spanOfRange(bins, target.filter), bins.length)) {
      const pace = new Promise((resolve) => setTimeout(resolve, LEAST_FRAME_MS));
      await Promise.all([sweep.move(rangeOfSpan(bins, window)), pace]);
      if (playing.current !== sweep) return;
      if (sweep.isOvertaken) break;
    }
    pause();
  }

  useEffect(() => pause, []);
  return { isPlaying, play, pause };
}

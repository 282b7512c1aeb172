import { useEffect, useMemo } from 'react';
import { useLentLook } from '@/components/playback/lent-look';
import { useAnswer } from '@/components/state/use-answer';
import { Message } from '@/components/ui/message';
import { formatNumber } from '@/engine/core/words';
import type { LentLook } from '@/engine/scene/lent-look';
import { formatValue } from '@/engine/store/wording';
import type { Answer } from '@/workers/session/queries';
import type { Stream } from '@/workers/session/stream';

function lookOf(
  { frames, canvas }: Required<Stream>,
  { frame, estimates, inWindow }: Answer<'streamFrame'>,
): LentLook {
  const { batch, start, end, time } = frames[frame];
  const remarks = [
    end > start ? `Lit: edges ${formatNumber(start + 1)} to ${formatNumber(end)}` : 'The window is empty',
    time === null ? [] : `Newest: ${formatValue(time, { origin: 'file' })}`,
    `Target, ringed: ${canvas.target.label}`,
  ];
  const estimate = { title: 'Estimate', values: estimates, range: [0, canvas.highest] as const };
  return {
    title: `Batch ${formatNumber(batch)}`,
    remarks: remarks.flat(),
    size: estimate,
    color: { ...estimate, scale: 'sqrt' },
    edges: inWindow,
    marked: canvas.target.node,
  };
}

interface FrameLookProps extends Required<Stream> {
  tableKey: number;
  frame: number;
  /** Hears of each frame once it is solved. */
  onReady(frame: number): void;
}

/** Dresses the canvas as one frame of the stream, for as long as it is mounted. */
export function FrameLook({ tableKey, frame, frames, canvas, onReady }: FrameLookProps) {
  const { answer, error } = useAnswer('streamFrame', { key: tableKey, frame }, { showsLate: true });
  useLentLook(useMemo(() => answer && lookOf({ frames, canvas }, answer), [frames, canvas, answer]));
  useEffect(() => answer && onReady(answer.frame), [answer, onReady]);
  return error && <Message tone="error">{error}</Message>;
}

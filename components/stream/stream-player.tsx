import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Transport } from '@/components/playback/transport';
import ResultChart from '@/components/results/chart/result-chart';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { IconButton } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import type { TableChart } from '@/engine/operations/operation';
import { FrameLook } from './frame-look';
import { closePlayer, usePlayer } from './player-store';

const FRAME_MS = 200;

/** Starting and closing remove the control that has the keyboard's focus, so another must take it. */
function takeLostFocus(bar: HTMLElement | null): void {
  if (document.activeElement === document.body) bar?.querySelector<HTMLElement>('[data-play]')?.focus();
}

function close(): void {
  closePlayer();
  setTimeout(() => document.querySelector<HTMLElement>('[role=tabpanel] [data-play-stream]')?.focus());
}

interface StreamPlayerProps {
  tableKey: number;
  chart: TableChart;
  /** Says which step it is. */
  children: ReactNode;
}

/** The step's chart with a cursor and a transport, while the canvas shows the frame at the cursor. */
export default function StreamPlayer({ tableKey, chart, children }: StreamPlayerProps) {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const { answer: stream, error } = useAnswer('streamFrames', { key: tableKey, style });
  const { frame, isPlaying } = usePlayer();
  const [solved, setSolved] = useState<number>();
  const batches = stream?.frames.map(({ batch }) => batch) ?? [0];

  function seekBatch(wanted: number) {
    const gaps = batches.map((batch) => Math.abs(batch - wanted));
    usePlayer.setState({ frame: gaps.indexOf(Math.min(...gaps)), isPlaying: false });
  }

  return (
    <div className="flex h-full flex-col">
      <div className="flex min-h-10 shrink-0 flex-wrap items-center gap-x-3 border-b pr-2 pl-4">
        {children}
        <div className="flex-1 basis-80 py-0.5">
          {stream && (
            <div ref={takeLostFocus}>
              <Transport
                unit={chart.x.title}
                position={frame}
                last={batches.length - 1}
                numberAt={(position) => batches[position]}
                isPlaying={isPlaying}
                isWaiting={stream.canvas && solved !== frame}
                frameMs={FRAME_MS}
                onSeek={(to) => usePlayer.setState({ frame: to })}
                onPlaying={(playing) => usePlayer.setState({ isPlaying: playing })}
              />
            </div>
          )}
        </div>
        <IconButton icon={X} label="Close the player" onClick={close} />
      </div>
      <div className="px-4 pt-2 empty:hidden">
        {error && <Message tone="error">{error}</Message>}
        {stream?.canvas && (
          <FrameLook
            {...{ tableKey, frame }}
            frames={stream.frames}
            canvas={stream.canvas}
            onReady={setSolved}
          />
        )}
        {stream && !stream.canvas && (
          <Message tone="warning">
            A later step changes the graph, so only the chart plays. Switch that step off to see the stream in
            the picture.
          </Message>
        )}
      </div>
      <div className="min-h-0 flex-1">
        <ResultChart
          tableKey={tableKey}
          chart={chart}
          cursor={stream && { at: batches[frame], onMove: seekBatch }}
        />
      </div>
    </div>
  );
}

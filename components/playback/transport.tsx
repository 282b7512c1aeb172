import { Pause, Play, StepBack, StepForward } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { Button } from '@/components/ui/button';
import { formatNumber } from '@/engine/core/words';
import { useLoan } from './lent-look';

interface TransportProps {
  /** What one frame is called, as "Superstep". */
  unit: string;
  position: number;
  /** The last position that is known. */
  last: number;
  /** More frames will come, so playing waits at `last` and does not end there. */
  hasMore?: boolean;
  /** The number that a position goes by, if not its own. */
  numberAt?(position: number): number;
  isPlaying: boolean;
  /** The frame is still being worked out, so playing does not go on yet. */
  isWaiting?: boolean;
  frameMs?: number;
  onSeek(position: number): void;
  onPlaying(isPlaying: boolean): void;
}

/** A frame waits this long for the canvas, which may be unable to draw at all. */
const PICTURE_PATIENCE_MS = 3000;

function usePacing(props: TransportProps) {
  const { position, last, hasMore, isPlaying, isWaiting, frameMs = 500, onSeek, onPlaying } = props;
  const isDrawing = useLoan((loan) => loan.isPending);
  const advance = useEffectEvent(() => onSeek(position + 1));
  const end = useEffectEvent(() => onPlaying(false));
  const isAtLast = position >= last;
  useEffect(() => {
    if (!isPlaying || isWaiting) return;
    if (isAtLast) return hasMore ? undefined : end();
    const timer = setTimeout(advance, isDrawing ? PICTURE_PATIENCE_MS : frameMs);
    return () => clearTimeout(timer);
  }, [isPlaying, isWaiting, position, isAtLast, hasMore, isDrawing, frameMs]);
}

/** Back, Play or Pause, Step and a scrubber over frames from 0. While playing, it keeps pace with the canvas. */
export function Transport(props: TransportProps) {
  const { unit, position, last, hasMore, isPlaying, onSeek, onPlaying } = props;
  usePacing(props);
  const [Icon, action] = isPlaying ? [Pause, 'Pause'] : [Play, 'Play'];
  const [now, end] = [position, last].map((at) => formatNumber(props.numberAt?.(at) ?? at));
  const place = `${unit} ${now} of ${end}${hasMore ? ' so far' : ''}`;

  function stopAt(wanted: number) {
    onPlaying(false);
    onSeek(Math.min(last, Math.max(0, wanted)));
  }

  function toggle() {
    if (!isPlaying && position >= last && !hasMore) onSeek(0);
    onPlaying(!isPlaying);
  }

  // A disabled button would drop the keyboard's focus at either end.
  const stepper = (label: string, by: number, isAtEnd: boolean) => ({
    size: 'icon' as const,
    title: label,
    className: 'aria-disabled:opacity-40',
    'aria-label': label,
    'aria-disabled': isAtEnd,
    onClick: () => stopAt(position + by),
  });

  return (
    <fieldset aria-label="Playback" className="flex min-w-0 flex-wrap items-center gap-x-1.5 gap-y-1">
      <Button {...stepper('Back', -1, position <= 0)}>
        <StepBack size={14} aria-hidden />
      </Button>
      <Button data-play className="w-20" onClick={toggle}>
        <Icon size={12} aria-hidden className="fill-current" />
        {action}
      </Button>
      <Button {...stepper('Step', 1, position >= last)}>
        <StepForward size={14} aria-hidden />
      </Button>
      <input
        type="range"
        aria-label={unit}
        aria-valuetext={place}
        min={0}
        max={last}
        value={position}
        onChange={({ target }) => stopAt(target.valueAsNumber)}
        className="mx-1 h-6 w-20 flex-1 accent-accent"
      />
      <output aria-live={isPlaying ? 'off' : 'polite'} className="min-w-30 text-xs tabular-nums">
        {place}
      </output>
    </fieldset>
  );
}

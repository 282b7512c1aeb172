import { Play } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { playStream } from './player-store';

interface PlayButtonProps {
  /** The step's place. */
  index: number;
  tableKey: number;
  className?: string;
}

export function PlayButton({ index, tableKey, className }: PlayButtonProps) {
  return (
    <Button data-play-stream className={className} onClick={() => playStream(index, tableKey)}>
      <Play size={12} aria-hidden className="fill-current" />
      Play the stream
    </Button>
  );
}

import { ChevronDown, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { nameOfKeys } from '@/components/ui/keys';
import { Menu } from '@/components/ui/menu';

/** The keys that run what is in an editor, as this keyboard names them. */
export const runKeys = (): string => nameOfKeys('Mod Enter');

interface RunButtonProps {
  isRunning: boolean;
  className?: string;
  onRun(): void;
  onStop(): void;
}

export function RunButton({ isRunning, className, onRun, onStop }: RunButtonProps) {
  const Icon = isRunning ? Square : Play;
  return (
    <Button
      variant="primary"
      className={className}
      title={isRunning ? undefined : runKeys()}
      onClick={isRunning ? onStop : onRun}
    >
      <Icon size={13} aria-hidden />
      {isRunning ? 'Stop' : 'Run'}
    </Button>
  );
}

export function ExamplesButton({ isDisabled, children }: { isDisabled?: boolean; children: ReactNode }) {
  const trigger = (
    <Button disabled={isDisabled}>
      Examples
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

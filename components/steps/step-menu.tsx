import { EllipsisVertical } from 'lucide-react';
import { setStepEnabled } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import { removeStep, swapSteps } from './actions';
import { infoFor } from './operations';

interface StepMenuProps {
  title: string;
  index: number;
  /** Gives the step's new place, or nothing when it is gone. */
  onMoved(to?: number): void;
}

export function StepMenu({ title, index, onMoved }: StepMenuProps) {
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  // A generator stands for the file, so it stays first.
  const isMovable = (at: number) => at in steps && infoFor(steps[at].op)?.category !== 'generator';
  const { enabled } = steps[index];

  const moveItem = (words: string, to: number) => (
    <MenuItem
      disabled={!isMovable(index) || !isMovable(to)}
      onSelect={() => {
        swapSteps(index, to);
        onMoved(to);
      }}
    >
      {words}
    </MenuItem>
  );

  return (
    <Menu trigger={<IconButton icon={EllipsisVertical} size="smallIcon" label={`Actions for ${title}`} />}>
      <MenuItem onSelect={() => setStepEnabled(index, !enabled)}>Switch {enabled ? 'off' : 'on'}</MenuItem>
      {moveItem('Move up', index - 1)}
      {moveItem('Move down', index + 1)}
      <MenuItem
        onSelect={() => {
          removeStep(index);
          onMoved();
        }}
      >
        Remove
      </MenuItem>
    </Menu>
  );
}

import { EllipsisVertical } from 'lucide-react';
import { setStepEnabled } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { Keys } from '@/components/ui/keys';
import { Menu, MenuItem } from '@/components/ui/menu';
import { canMove, moveStep, removeStep } from './actions';

export function StepMenu({ title, index }: { title: string; index: number }) {
  const { enabled } = useAnalysis(({ recipe }) => recipe.steps)[index];

  const item = (words: string, keys: string, act: () => void, isPossible = true) => (
    <MenuItem disabled={!isPossible} onSelect={act}>
      <span className="flex justify-between gap-4">
        {words}
        <span aria-hidden>
          <Keys keys={keys} />
        </span>
      </span>
    </MenuItem>
  );

  return (
    <Menu trigger={<IconButton icon={EllipsisVertical} size="smallIcon" label={`Actions for ${title}`} />}>
      <MenuItem onSelect={() => setStepEnabled(index, !enabled)}>Switch {enabled ? 'off' : 'on'}</MenuItem>
      {item('Move up', 'Alt ↑', () => moveStep(index, index - 1), canMove(index, index - 1))}
      {item('Move down', 'Alt ↓', () => moveStep(index, index + 1), canMove(index, index + 1))}
      {item('Remove', 'Delete', () => removeStep(index))}
    </Menu>
  );
}

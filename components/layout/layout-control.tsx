import { ChevronUp, TriangleAlert } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useCommands } from '@/components/commands/registry';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { findLayout } from '@/engine/scene/layouts/catalogue';
import type { ShownLayout } from '@/engine/scene/layouts/declaration';
import { chooseLayout, offeredLayouts, setAfresh } from './actions';
import { LayoutForm } from './layout-form';

/** Names the layout that is on the screen, and opens its settings. */
export function LayoutControl({ shown }: { shown: ShownLayout }) {
  const layout = useAnalysis(({ recipe }) => recipe.view.layout);
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  useCommands(() => [
    ...offeredLayouts(facts).map(({ id, title, sentence, objection }) => ({
      title: `${title} layout`,
      topic: 'Picture',
      keywords: ['layout', 'arrange', ...(id === 'geographic' ? ['map'] : [])],
      sentence,
      obstacle: objection?.(facts),
      run: () => chooseLayout(id),
    })),
    {
      title: 'Lay out what is shown',
      topic: 'Picture',
      keywords: ['layout', 'afresh'],
      obstacle: shown.isKept ? undefined : 'What is shown already has a layout of its own.',
      run: () => setAfresh(layout, true),
    },
  ]);
  const { title } = findLayout(shown.kind);
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button title={shown.fault} className="min-w-0 shrink">
          <span className="font-normal text-muted">Layout:</span> {title}
          {shown.fault && (
            <span aria-live="polite" className="flex min-w-0 items-center gap-1 font-normal text-warning">
              <TriangleAlert size={14} aria-hidden className="shrink-0" />
              <span className="truncate">instead of {findLayout(layout.kind).title}</span>
            </span>
          )}
          <ChevronUp size={14} aria-hidden className="text-muted" />
        </Button>
      </Popover.Trigger>
      {/* The settings open beside the picture where there is room, so that their effect can be seen. */}
      <Popover.Anchor className="absolute -right-3 bottom-0" />
      <Popover.Portal>
        <Popover.Content
          aria-label="Layout settings"
          side="right"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          className="floating max-h-(--radix-popover-content-available-height) w-68 overflow-y-auto p-3"
          // Stop belongs with the settings, though it lies outside them.
          onInteractOutside={(event) => {
            if ((event.target as Element).closest('[data-stops-layout]')) event.preventDefault();
          }}
        >
          <LayoutForm shown={shown} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

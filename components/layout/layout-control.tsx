import { ChevronUp, TriangleAlert } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { findLayout } from '@/engine/scene/layouts/catalogue';
import type { ShownLayout } from '@/engine/scene/layouts/declaration';
import { LayoutForm } from './layout-form';

/** Names the layout that is on the screen, and opens its settings. */
export function LayoutControl({ shown }: { shown: ShownLayout }) {
  const wanted = useAnalysis(({ recipe }) => recipe.view.layout.kind);
  const { title } = findLayout(shown.kind);
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button title={shown.fault} className="min-w-0 shrink">
          <span className="font-normal text-muted">Layout:</span> {title}
          {shown.fault && (
            <span role="status" className="flex min-w-0 items-center gap-1 font-normal text-warning">
              <TriangleAlert size={14} aria-hidden className="shrink-0" />
              <span className="truncate">instead of {findLayout(wanted).title}</span>
            </span>
          )}
          <ChevronUp size={14} aria-hidden className="text-muted" />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="Layout settings"
          side="top"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          className="floating max-h-(--radix-popover-content-available-height) w-72 overflow-y-auto p-3"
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

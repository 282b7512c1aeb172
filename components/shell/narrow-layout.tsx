import { Tabs } from 'radix-ui';
import { useEffect } from 'react';
import { useStore } from '@/components/state/store';
import { type PanelName, useFrontPanel } from './panel-store';
import { Data, Details, PicturePanel, Steps } from './panels';

const PANELS = [
  { name: 'steps', title: 'Findings', Content: Steps },
  { name: 'details', title: 'Details', Content: Details },
  { name: 'data', title: 'Data', Content: Data },
];

/** A tap on a node would otherwise seem to do nothing. */
function useDetailsOnSelection(): void {
  useEffect(
    () =>
      useStore.subscribe(({ selection, recipe }, before) => {
        // The recipe lags behind a tap, but is ahead of the selection that a link brings.
        const isTapped =
          selection !== before.selection && selection.length > (recipe?.view.selection.length ?? 0);
        if (isTapped && useFrontPanel.getState().name === 'steps')
          useFrontPanel.setState({ name: 'details' });
      }),
    [],
  );
}

/** For phones: the picture, and one panel at a time under it. */
export function NarrowLayout() {
  const front = useFrontPanel(({ name }) => name);
  useDetailsOnSelection();
  return (
    <main className="flex h-full flex-col overflow-y-auto">
      <div className="flex min-h-96 flex-3 flex-col border-b">
        <PicturePanel />
      </div>
      <Tabs.Root
        value={front}
        onValueChange={(name) => useFrontPanel.setState({ name: name as PanelName })}
        className="flex min-h-64 flex-2 flex-col"
      >
        <Tabs.List aria-label="Panels" className="flex gap-1 border-b p-1">
          {PANELS.map(({ name, title }) => (
            <Tabs.Trigger
              key={name}
              value={name}
              className="h-9 flex-1 rounded-md font-medium text-muted aria-selected:bg-accent-soft aria-selected:text-accent"
            >
              {title}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {PANELS.map(({ name, Content }) => (
          <Tabs.Content key={name} value={name} className="min-h-0 flex-1 basis-0 -outline-offset-2">
            <Content />
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </main>
  );
}

import type { Stage } from '@/components/canvas/stage';
import { graphOffers, type Offer, useSelectionOffers } from '@/components/editing/offers';
import { select } from '@/components/state/selection';
import { useStore } from '@/components/state/store';
import { type Command, useCommands } from './registry';

/** Without a `stage` there is no picture to act on. */
export function cameraCommands(stage: Stage | undefined): Command[] {
  if (!stage) return [];
  return [
    {
      title: 'Fit the whole graph',
      topic: 'Picture',
      keywords: ['centre', 'reset view'],
      run: () => stage.fit(),
    },
    { title: 'Zoom in', topic: 'Picture', run: () => stage.zoom('in') },
    { title: 'Zoom out', topic: 'Picture', run: () => stage.zoom('out') },
  ];
}

const DESELECT = { label: 'Clear the selection', help: 'Deselect every node', act: () => select([]) };

const commandsOf = (topic: string, offers: Offer[]): Command[] =>
  offers.map(({ label, help, act }) => ({ title: label, topic, sentence: help, run: act }));

/** Draws nothing. It is a component so that a change of selection redraws nothing else. */
export function EditCommands() {
  const selection = useStore((state) => state.selection);
  const forSelection = useSelectionOffers(selection);
  useCommands(() => [
    ...commandsOf('Edit', graphOffers()),
    ...commandsOf('Selection', selection.length > 0 ? [...forSelection, DESELECT] : []),
  ]);
  return null;
}

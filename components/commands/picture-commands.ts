import type { Stage } from '@/components/canvas/stage';
import { chooseLayout } from '@/components/layout/actions';
import { useStore } from '@/components/state/store';
import { layouts } from '@/engine/scene/layouts/catalogue';
import type { Command } from './registry';

/** Without a `stage` there is no picture to act on. */
export function pictureCommands(stage: Stage | undefined): Command[] {
  const facts = useStore.getState().snapshot?.facts;
  if (!stage || !facts) return [];
  return [
    {
      title: 'Fit the whole graph',
      topic: 'Picture',
      keywords: ['centre', 'reset view'],
      run: () => stage.fit(),
    },
    { title: 'Zoom in', topic: 'Picture', run: () => stage.zoom('in') },
    { title: 'Zoom out', topic: 'Picture', run: () => stage.zoom('out') },
    ...layouts.map(({ id, title, sentence, objection }) => ({
      id,
      title: `Layout: ${title}`,
      topic: 'Layouts',
      keywords: ['layout', 'arrange'],
      sentence,
      obstacle: objection?.(facts),
      run: () => chooseLayout(id),
    })),
  ];
}

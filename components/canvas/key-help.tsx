import { Fragment } from 'react';
import { SHORTCUTS } from '@/components/commands/shortcuts';
import { Keys } from '@/components/ui/keys';

/** Screen readers have it as the canvas's description, whether or not it shows. */
export function KeyHelp({ id, isShown }: { id: string; isShown: boolean }) {
  return (
    <dl
      id={id}
      data-covers-graph
      className={`absolute top-13 right-3 grid-cols-[auto_auto] gap-x-3 rounded-lg border bg-surface/95 px-2.5 py-1.5 text-xs ${isShown ? 'grid' : 'hidden'}`}
    >
      {SHORTCUTS['On the picture'].map(([effect, keys]) => (
        <Fragment key={keys}>
          <dt>{effect}</dt>
          <dd className="text-right">
            <Keys keys={keys} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

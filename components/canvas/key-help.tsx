import { Fragment } from 'react';

const KEYS = {
  Arrows: 'Move the selection, or pan',
  'Shift arrows': 'Walk to a node',
  N: 'Next node by size',
  '+ − 0': 'Zoom and fit',
  'P, Delete': 'Pin, remove',
  Enter: 'Menu',
};

/** Screen readers have it as the canvas's description, whether or not it shows. */
export function KeyHelp({ id, isShown }: { id: string; isShown: boolean }) {
  return (
    <dl
      id={id}
      data-covers-graph
      className={`absolute top-13 right-3 grid-cols-[auto_auto] gap-x-3 rounded-lg border bg-surface/95 px-2.5 py-1.5 text-xs ${isShown ? 'grid' : 'hidden'}`}
    >
      {Object.entries(KEYS).map(([keys, effect]) => (
        <Fragment key={keys}>
          <dt className="font-medium">{keys}</dt>
          <dd className="text-muted">{effect}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

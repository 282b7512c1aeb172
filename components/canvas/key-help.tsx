import { Keys } from '@/components/ui/keys';

/** Screen readers have it as the canvas's description, whether or not it shows. */
export function KeyHelp({ id, isShown }: { id: string; isShown: boolean }) {
  return (
    <p
      id={id}
      hidden={!isShown}
      className="pointer-events-none absolute inset-x-3 top-14 mx-auto w-fit rounded-lg border bg-surface px-2.5 py-1 text-xs"
    >
      <Keys keys="Shift arrows" /> walk from node to node, <Keys keys="arrows" /> move or pan, and{' '}
      <Keys keys="Mod /" /> lists every key.
    </p>
  );
}

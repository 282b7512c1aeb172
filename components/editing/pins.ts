import { useMemo } from 'react';
import { usePicture } from '@/components/picture/picture-store';
import { updateView } from '@/components/state/edit';
import { engine } from '@/components/state/engine';
import { useStore } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';
import { partOf } from '@/engine/scene/pins';
import type { Scene } from '@/engine/scene/scene';
import type { View } from '@/engine/scene/view';
import { FARTHEST_PIN, MOST_PINS } from '@/engine/scene/view-limits';

/** A place in the layout. */
export interface Spot {
  x: number;
  y: number;
}

type Pins = NonNullable<View['pins']>;

/** Finer than the closest zoom can show, and short in a link. */
const rounded = (value: number) =>
  Math.round(1000 * Math.max(-FARTHEST_PIN, Math.min(FARTHEST_PIN, value))) / 1000;

function partShown(): number | undefined {
  const { scene } = usePicture.getState();
  return scene ? partOf(scene) : undefined;
}

function pinsWithout(ids: readonly string[]): Pins {
  const gone = new Set(ids);
  const part = partShown();
  return (useStore.getState().recipe?.view.pins ?? []).filter(
    ([id, , , madeIn]) => madeIn !== part || !gone.has(id),
  );
}

/** The open view's pins, with these nodes at these spots. */
export function pinsWith(ids: readonly string[], spots: readonly Spot[]): Pins {
  const part = partShown();
  const added: Pins = ids.map((id, index) => {
    const [x, y] = [rounded(spots[index].x), rounded(spots[index].y)];
    return part === undefined ? [id, x, y] : [id, x, y, part];
  });
  const pins = [...pinsWithout(ids), ...added];
  if (pins.length <= MOST_PINS) return pins;
  throw new InputError(`At most ${countOf(MOST_PINS, 'node')} can be pinned. Select fewer, or unpin some.`);
}

/** `spots` is by node row. */
export async function pinAt(spots: ReadonlyMap<number, Spot>): Promise<void> {
  if (spots.size === 0) return;
  updateView({ pins: pinsWith(await engine.ask('idsOf', [...spots.keys()]), [...spots.values()]) });
}

export function unpinAll(): void {
  updateView({ pins: undefined });
}

function arePinned(scene: Scene | undefined, rows: readonly number[]): boolean {
  const pinned = new Set(scene?.pins?.nodes.map((node) => scene.nodes.rows[node]));
  return rows.every((row) => pinned.has(row));
}

export function useArePinned(rows: readonly number[]): boolean {
  const scene = usePicture((picture) => picture.scene);
  return useMemo(() => arePinned(scene, rows), [scene, rows]);
}

/** Pins the nodes where they are, or lets them go if all are pinned. */
export async function togglePins(rows: number[]): Promise<void> {
  const { scene } = usePicture.getState();
  if (!scene || rows.length === 0) return;
  if (scene.place?.groups) throw new InputError('An overview has no nodes to pin. Open a group first.');
  if (arePinned(scene, rows)) return updateView({ pins: pinsWithout(await engine.ask('idsOf', rows)) });
  const wanted = new Set(rows);
  const spots = new Map<number, Spot>();
  for (const [node, row] of scene.nodes.rows.entries()) {
    if (wanted.has(row)) spots.set(row, { x: scene.nodes.x[node], y: scene.nodes.y[node] });
  }
  if (spots.size === 0) throw new InputError('Only nodes that are in the picture can be pinned.');
  await pinAt(spots);
}

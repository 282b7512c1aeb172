import { updateView } from '@/components/state/edit';
import { engine } from '@/components/state/engine';
import { showError, useStore } from '@/components/state/store';
import { findLayout, layouts } from '@/engine/scene/layouts/catalogue';
import type { Layout, LayoutKind } from '@/engine/scene/layouts/schema';
import { suggestedColumns } from '@/engine/scene/layouts/suggested';
import { DEGREE, resolveStyle } from '@/engine/scene/style';
import type { GraphFacts } from '@/engine/store/graph';

/** The camera would point at nothing in another layout, so the picture is fitted again. */
export function setLayout(layout: Layout): void {
  updateView({ layout, camera: undefined });
}

/** Pins mark places in one arrangement, and would be strays in another. */
function rearrange(layout: Layout): void {
  updateView({ layout, camera: undefined, pins: undefined });
}

export function setAfresh({ afresh: _, ...layout }: Layout, afresh: boolean): void {
  rearrange(afresh ? { ...layout, afresh } : layout);
}

/** The automatic layout goes by the name of the one that it chose, unless it follows positions that no other does. */
export function offeredLayouts(facts: GraphFacts, chosen?: LayoutKind) {
  return layouts.filter(({ id, objection }) => {
    if (id === chosen) return true;
    if (id === 'auto') return suggestedColumns(facts.columns.nodes).length > 0;
    return !(id === 'file' && objection?.(facts));
  });
}

/** A new layout starts from the picture as it is: grouped as it is coloured, with room for its sizes. */
export function chooseLayout(kind: LayoutKind): void {
  const { recipe, snapshot } = useStore.getState();
  if (!recipe || !snapshot) return;
  const { parameters, guess } = findLayout(kind);
  const { color, size } = resolveStyle(snapshot.facts, snapshot.styled, recipe.view.style);
  const settings = {
    ...guess?.(snapshot.facts),
    group: parameters.group && color?.type !== 'number' ? color?.name : undefined,
    size: parameters.size && size !== DEGREE ? size?.name : undefined,
    afresh: recipe.view.layout.afresh,
  };
  rearrange({ ...Object.fromEntries(Object.entries(settings).filter(([, value]) => value)), kind } as Layout);
}

/** What takes the stopped layout's place goes into the recipe, so that a link gives the same picture. */
export async function stopLayout(): Promise<void> {
  const ready = await engine.ask('stopLayout', undefined).catch(showError);
  if (ready) updateView({ layout: ready }, { passing: true });
}

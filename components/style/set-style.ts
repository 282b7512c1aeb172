import { update } from '@/components/state/edit';
import type { Rules } from '@/engine/scene/style-schema';
import type { View } from '@/engine/scene/view';
import type { Side } from '@/engine/store/columns';

type Style = View['style'];
export type Gesture = { passing: boolean };

function restyle(change: (style: Style) => Style, gesture?: Gesture): void {
  update((recipe) => ({ ...recipe, view: { ...recipe.view, style: change(recipe.view.style) } }), gesture);
}

/** A setting that is made undefined becomes automatic again. */
export function setStyle(change: Style, gesture?: Gesture): void {
  restyle((style) => ({ ...style, ...change }), gesture);
}

export function setRules(side: Side, change: Rules, gesture?: Gesture): void {
  restyle((style) => ({ ...style, [side]: { ...style[side], ...change } }), gesture);
}

export function resetStyle(): void {
  restyle(() => ({}));
}

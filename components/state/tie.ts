import type { Recipe, Step } from '@/engine/recipe/recipe';

/** Joins one opening of an analysis, through all its edits, to its place in saved work. */
export interface Tie {
  /** Nothing is stored under it until there is something to save. It changes when two tabs part ways. */
  id: string;
  /** Tells this opening's writes from any other's. */
  writer: string;
  /** The stored revision that it last read or wrote. Empty until then. */
  revision: string;
  /** The recipe as it was opened or last saved. */
  base: Recipe;
}

// By the list of steps, which no two analyses share and which a change of view or source keeps.
// Undo can go back to another analysis, and so finds that one's tie.
const ties = new WeakMap<Step[], Tie>();

/** `randomUUID` is missing from a page served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('');
}

export function setTie(recipe: Recipe, tie: Tie): void {
  ties.set(recipe.steps, tie);
}

/** A recipe that comes from outside, as a link's does, is always a new analysis. */
export function tieOf(recipe: Recipe): Tie {
  const tie = ties.get(recipe.steps) ?? { id: newId(), writer: newId(), revision: '', base: recipe };
  setTie(recipe, tie);
  return tie;
}

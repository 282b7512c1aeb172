import { useEffect } from 'react';
import { MOST_SAVED_SELECTION } from '@/engine/scene/view-limits';
import { updateView } from './edit';
import { engine } from './engine';
import { showError, useAnalysis, useStore } from './store';

/** The ids that the selected node numbers are known to stand for, and in which graph. */
let known: { ids: string[]; shape?: string } | undefined;

const seekers = new Set<(nodes: number[]) => void>();

/** Tells the listener of each choice of nodes that the user wants to see, until the result is called. */
export function whenSought(listener: (nodes: number[]) => void): () => void {
  seekers.add(listener);
  return () => seekers.delete(listener);
}

/** Selects at once, and records the nodes' ids in the recipe when the worker has looked them up. */
export function select(nodes: number[], { sought = nodes } = {}): void {
  useStore.setState({ selection: nodes });
  for (const seek of seekers) seek(sought);
  engine.ask('idsOf', nodes.length > MOST_SAVED_SELECTION ? [] : nodes).then((ids) => {
    const { selection, snapshot } = useStore.getState();
    if (selection !== nodes) return;
    known = { ids, shape: snapshot?.shape };
    updateView({ selection: ids }, { passing: true });
  }, showError);
}

/** Adds the nodes to the selection, or takes them out if all are in it. */
export function toggleSelected(nodes: number[]): void {
  const { selection } = useStore.getState();
  const given = new Set(nodes);
  const others = selection.filter((node) => !given.has(node));
  if (selection.length - others.length === given.size) select(others, { sought: [] });
  else select([...others, ...given], { sought: nodes });
}

/** Finds the recipe's selection again after a link, an undo or a new graph. */
export function useRecipeSelection(): void {
  const ids = useAnalysis(({ recipe }) => recipe.view.selection);
  const shape = useAnalysis(({ snapshot }) => snapshot.shape);
  useEffect(() => {
    if (known?.ids === ids && known.shape === shape) return;
    known = undefined;
    const before = useStore.getState().selection;
    let isStale = false;
    engine.ask('nodesWithIds', ids).then((selection) => {
      if (!isStale && useStore.getState().selection === before) useStore.setState({ selection });
    }, showError);
    return () => {
      isStale = true;
    };
  }, [ids, shape]);
}

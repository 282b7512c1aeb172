import { useEffect } from 'react';
import { MOST_SAVED_SELECTION } from '@/engine/scene/view-limits';
import { updateView } from './edit';
import { engine } from './engine';
import { showError, useAnalysis, useStore } from './store';

/** The ids that the selected node numbers are known to stand for, and in which graph. */
let known: { ids: string[]; shape?: string } | undefined;

/** Selects at once, and records the nodes' ids in the recipe when the worker has looked them up. */
export function select(nodes: number[]): void {
  useStore.setState({ selection: nodes });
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
  select(selection.length - others.length === given.size ? others : [...others, ...given]);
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

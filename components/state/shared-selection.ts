import { create } from 'zustand';
import { formatNumber } from '@/engine/core/words';
import type { Chosen } from '@/workers/session/selection';
import { engine } from './engine';
import { select } from './selection';
import { notify, showError, useStore } from './store';

/** Put it in a question whose answer marks the selection, which the worker knows by then. */
export const useSelectionVersion = create(() => 0);

useStore.subscribe(({ selection }, before) => {
  if (selection === before.selection || selection.length + before.selection.length === 0) return;
  engine.ask('noteSelection', Int32Array.from(selection)).catch(showError);
  useSelectionVersion.setState((version) => version + 1);
});

/** Selects the nodes that the worker finds, in the place of the selection or as well. */
export function selectFound(finding: Promise<Chosen>, isAdding = false): void {
  finding.then(({ nodes, total }) => {
    select(isAdding ? [...new Set([...useStore.getState().selection, ...nodes])] : nodes);
    if (total === nodes.length) return;
    const text = `The first ${formatNumber(nodes.length)} of ${formatNumber(total)} nodes are selected. A filter can keep more.`;
    notify({ tone: 'info', text });
  }, showError);
}

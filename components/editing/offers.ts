/** What can be done to the graph and to a selection. The inspector and the canvas's menu both offer it. */
import { engine } from '@/components/state/engine';
import { select } from '@/components/state/selection';
import { showError } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import { keepOnly, removeEdges, removeNodes } from './actions';
import { showEditDialog } from './dialog-store';
import { type Spot, togglePins, useArePinned } from './pins';

export interface Offer {
  label: string;
  help: string;
  act(): void;
}

const offer = (label: string, help: string, work: () => Promise<void> | void): Offer => ({
  label,
  help,
  act: () => void work()?.catch(showError),
});

/** With a `spot`, a new node goes there. */
export const graphOffers = (spot?: Spot): Offer[] => [
  offer('Add a node…', 'Add a node with no edges', () => showEditDialog({ kind: 'node', spot })),
  offer('Add an edge…', 'Join two nodes', () => showEditDialog({ kind: 'edge' })),
];

async function link(nodes: number[]): Promise<void> {
  const [source, target] = await engine.ask('idsOf', nodes);
  showEditDialog({ kind: 'edge', source, target });
}

async function unlink(nodes: number[]): Promise<void> {
  const edges = await engine.ask('edgesJoining', nodes);
  if (edges.length === 0) throw new InputError('No edge joins these two nodes.');
  await removeEdges(edges);
}

export function useSelectionOffers(nodes: number[]): Offer[] {
  const arePinned = useArePinned(nodes);
  const isOne = nodes.length === 1;
  return [
    offer('Select neighbours', 'Add every neighbour to the selection', () =>
      engine.ask('withNeighbours', nodes).then(select),
    ),
    arePinned
      ? offer('Unpin', 'Let the layout decide the place', () => togglePins(nodes))
      : offer('Pin', 'Keep in place whatever the layout', () => togglePins(nodes)),
    offer('Tag…', 'Mark the selection in a column', () => showEditDialog({ kind: 'tag', nodes })),
    nodes.length <= 2 && offer(isOne ? 'Link to…' : 'Link…', 'Add an edge', () => link(nodes)),
    nodes.length === 2 && offer('Unlink', 'Remove every edge between the two', () => unlink(nodes)),
    !isOne && offer('Keep only these', 'Remove every other node', () => keepOnly(nodes)),
    offer('Remove', 'Remove the selection and its edges', () => removeNodes(nodes)),
  ].filter((entry) => entry !== false);
}

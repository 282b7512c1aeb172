import { defineOperation } from '@/engine/operations/operation';
import type { GraphFacts } from '@/engine/store/graph';
// Workers learn of the kernel through this declaration.
import './kernel';
import { studyParameters } from './parameters';
import { VERDICT_COLORS } from './verdicts';

const isGrid = ({ columns }: GraphFacts) =>
  columns.nodes.some(({ name }) => name === 'class') && columns.edges.some(({ name }) => name === 'terminal');

export const shortCircuit = defineOperation({
  id: 'short_circuit',
  title: 'Short circuit and fuses',
  sentence: 'The fault current at every point of a low-voltage grid, and whether its fuse would blow.',
  category: 'toolkit',
  keywords: ['power grid', 'electric', 'fault current', 'impedance', 'motor inrush', 'cim', 'feeder'],
  parameters: studyParameters,
  outputs: {
    verdict: { title: 'Verdict', show: 'color', look: { colors: VERDICT_COLORS } },
    ik_min: { title: 'Least fault current (A)' },
    ik_max: { title: 'Greatest fault current (A)' },
    messages: { title: 'Messages' },
    feeder_x: { title: 'Feeder tree x', look: { position: 'x' } },
    feeder_y: { title: 'Feeder tree y', look: { position: 'y' } },
  },
  table: 'rows',
  reference: {
    formula:
      'A row per terminal, for a `low` and a `high` case of impedance: `ik` = √3·cmin·U ÷ (2|Z1| + |Z0|), `ik3pol` = cmax·U ÷ (√3·|Z1|), `ip` = κ·√2·ik3pol and `sk` = U² ÷ |Z1|. `fuse_ok` says whether the last fuse is at most the rating that the fuse table allows for `high_ik`. Terminals downstream of invalid equipment have its reason in `messages`, and no figures.',
    cost: 'A sparse nodal solve for each area that transformers feed: O(n + m) when it is radial. Each part that is fed through several fuses solves its area again.',
    paper:
      'Takahashi, Fagan and Chin (1973). Formation of a sparse bus impedance matrix and its application to short circuit study. PICA.',
  },
  isOffered: isGrid,
  unsuitable: (graph) => (isGrid(graph) ? undefined : 'It needs a power grid, as read from a CIM file.'),
  run: async (context, settings) => (await import('./run')).runStudy(context, settings),
});

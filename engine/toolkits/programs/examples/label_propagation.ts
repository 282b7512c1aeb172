import type { Program } from 'weft';

// Some labels swap back and forth for ever, so the rounds are limited.
const ROUNDS = 64;

// Each vertex takes the commonest label around it, and the smallest if there is a tie.
export default {
  show: 'color',
  direction: 'both',
  aggregators: { changed: 'sum' },

  initial: (vertex) => vertex.id,

  compute(vertex, labels, run) {
    const votes = new Map<string, number>();
    let best = vertex.value;
    let most = 0;
    for (const label of labels) {
      const count = (votes.get(label) ?? 0) + 1;
      votes.set(label, count);
      if (count > most || (count === most && run.compareIds(label, best) < 0)) {
        best = label;
        most = count;
      }
    }
    if (best !== vertex.value) vertex.aggregate('changed', 1);
    vertex.value = best;
    vertex.sendToNeighbors(best);
  },

  after(control) {
    const isSettled = control.superstep > 0 && control.aggregated.changed === 0;
    if (isSettled || control.superstep === ROUNDS) control.stop();
  },
} satisfies Program<string>;

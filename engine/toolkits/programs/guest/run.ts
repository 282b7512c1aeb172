import type { Control, Data, Run } from '@/engine/toolkits/programs/api';
import type { Closing } from '@/engine/toolkits/programs/protocol';
import type { AnyProgram, Totals } from './definition';
import { fail, quote, reseed } from './kit';
import { encode } from './log';
import { indexOf, share } from './share';

// Streams of randomness that belong to no vertex.
const STREAMS = { before: -1, after: -2, merge: -3 };

const placeOf = (id: string) =>
  share.idPlaces[indexOf(id) ?? fail(`There is no vertex ${quote(id)} to compare.`)];

const compareIds = (a: string, b: string) => placeOf(a) - placeOf(b);

const copy = (value: unknown): Data => JSON.parse(encode(value, 'An aggregate'));

/** Otherwise one vertex could change a total for the others that happen to share its thread. */
function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The superstep, the aggregators and the hooks. Every thread keeps its own copy, and all agree. */
export class RunState {
  private superstep = 0;
  private totals: Totals = {};
  private counts = { activeCount: 0, messageCount: 0 };

  constructor(private readonly program: AnyProgram) {}

  /** What vertices see. */
  view(): Run<Totals> {
    const { superstep, totals } = this;
    return frozen({ superstep, vertexCount: share.vertexCount, aggregated: totals, compareIds });
  }

  total({ folded, given }: Pick<Closing, 'folded' | 'given'>): void {
    reseed(STREAMS.merge, this.superstep);
    const totals = Object.entries(this.program.aggregators ?? {}).map(([name, aggregator], index) => {
      if (typeof aggregator === 'string') return [name, folded[index]];
      const values: Data[] = JSON.parse(given[index]);
      return [
        name,
        copy(values.reduce((sum, value) => aggregator.merge(sum, value), copy(aggregator.initial))),
      ];
    });
    this.totals = Object.fromEntries(totals);
  }

  open(superstep: number) {
    this.superstep = superstep;
    return { isStopped: this.hook('before') };
  }

  close(closing: Closing) {
    this.counts = { activeCount: closing.activeCount, messageCount: closing.messageCount };
    this.total(closing);
    const isStopped = this.hook('after');
    return { isStopped, totals: encode(this.totals, "An aggregator's total") };
  }

  private hook(name: 'before' | 'after'): boolean {
    if (!this.program[name]) return false;
    let isStopped = false;
    const state = this;
    const control: Control<Totals> = {
      ...this.view(),
      ...this.counts,
      get aggregated() {
        return frozen(state.totals);
      },
      setAggregated(aggregator, value) {
        if (!Object.hasOwn(state.totals, aggregator))
          fail(`The program has no aggregator ${quote(aggregator)}.`);
        state.totals = { ...state.totals, [aggregator]: copy(value) };
      },
      stop() {
        isStopped = true;
      },
    };
    reseed(STREAMS[name], this.superstep);
    this.program[name](control);
    return isStopped;
  }
}

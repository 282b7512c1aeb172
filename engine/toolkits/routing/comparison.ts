/**
 * Routes one workload by every method of Narayan et al. (2016), "Efficient routing for cost effective
 * scale-out data architectures". Each method runs once to have its covers verified and counted, and again
 * against the clock, so the counts never depend on the time.
 */
import { sum } from '@/engine/algorithms/sums';
import { Random } from '@/engine/core/random';
import type { Team } from '@/engine/parallel/kernel';
import { baseline, betterBaseline } from './baselines';
import { Clustering, type Thresholds } from './clustering';
import { Cover, type Router } from './cover';
import { Gcpa, type Setting } from './gcpa';
import { Greedy } from './greedy';
import { type ClusterChoice, fastChoice, live } from './live';
import { timed, verifyCover } from './measure';
import { type PlacementRequest, place } from './placement';
import { type Growth, growQueries, type Queries, queryAt, queryCountOf } from './workload';

export interface ComparisonInput extends PlacementRequest, Thresholds {
  workload: Queries | Growth;
  precomputedShare: number;
  seed: number;
}

/** A method's covers of the queries from … to − 1. */
interface Trial {
  method: string;
  from: number;
  to: number;
  machines: number;
  /** Time spent already, and the work that is still to be timed. */
  ms: number;
  pass?: () => void;
}

/** Each has a generator of its own, so that two placements are compared on the same queries. */
const SEED_OFFSETS = { placement: 2 ** 32, baselines: 2 ** 33 };
const METHOD_COUNT = 9;
const QUERIES_PER_REPORT = 256;

class Comparison {
  readonly trials: Trial[] = [];
  private readonly cover: Cover;

  constructor(
    private readonly setting: Setting,
    private readonly team: Team,
  ) {
    this.cover = new Cover(setting.placement);
  }

  /** Called for each of many things, so that the step can be cancelled. */
  report(index: number): void {
    if (index % QUERIES_PER_REPORT === 0) this.team.progress(this.trials.length / METHOD_COUNT);
  }

  /** Verifies the covers that `fill` makes, and gives their sizes. */
  record(trial: Omit<Trial, 'machines'>, fill: (query: number, cover: Cover) => void): Int32Array {
    const { placement, queries } = this.setting;
    const sizes = new Int32Array(trial.to - trial.from);
    let machines = 0;
    for (let query = trial.from; query < trial.to; query++) {
      this.report(query);
      this.cover.clear();
      fill(query, this.cover);
      verifyCover(placement, queryAt(queries, query), this.cover.list());
      sizes[query - trial.from] = this.cover.size;
      machines += this.cover.size;
    }
    if (sizes.length > 0) this.trials.push({ ...trial, machines });
    return sizes;
  }

  /** Routes the queries from one on. `open` gives a router that starts afresh, with the same seed. */
  route(method: string, from: number, open: () => Router, earlierMs = 0): Int32Array {
    const { offsets, targets } = this.setting.queries;
    const to = queryCountOf(this.setting.queries);
    const pass = () => this.routeAll(open(), from, to);
    const router = open();
    return this.record({ method, from, to, ms: earlierMs, pass }, (query, cover) =>
      router(targets, offsets[query], offsets[query + 1], cover),
    );
  }

  private routeAll(router: Router, from: number, to: number): void {
    const { offsets, targets } = this.setting.queries;
    for (let query = from; query < to; query++) {
      this.report(query);
      this.cover.clear();
      router(targets, offsets[query], offsets[query + 1], this.cover);
    }
  }
}

function longestOf({ offsets }: Queries): number {
  return offsets.reduce((most, end, query) => Math.max(most, end - (offsets[query - 1] ?? 0)), 0);
}

/** The full choice for each live query. It can be slow, so it is made once for all the passes that use it. */
function chooseFully(comparison: Comparison, clustering: Clustering, queries: Queries, known: number) {
  const chosen = new Int32Array(queries.targets.length);
  const { ms } = timed(() => {
    for (let query = known; query < queryCountOf(queries); query++) {
      comparison.report(query);
      chosen[queries.offsets[query]] = clustering.choose(queryAt(queries, query));
    }
  });
  const choose: ClusterChoice = (_, from) => chosen[from];
  return { choose, ms };
}

function tryClusters(
  comparison: Comparison,
  setting: Setting,
  known: number,
  input: ComparisonInput,
): number {
  const { answer: clustering, ms: clusteringMs } = timed(() => {
    const growing = new Clustering(input.nodeCount, known, input);
    for (let query = 0; query < known; query++) {
      comparison.report(query);
      growing.add(query, queryAt(setting.queries, query));
    }
    return growing;
  });
  const choices = {
    fast: { choose: fastChoice(clustering), ms: 0 },
    full: chooseFully(comparison, clustering, setting.queries, known),
  };
  for (const [name, breaksTies] of Object.entries({ gcpa: false, gcpa_better: true })) {
    const { answer: gcpa, ms } = timed(() => {
      const covering = new Gcpa(setting, breaksTies);
      for (const [number, { queries }] of clustering.clusters.entries()) {
        comparison.report(number);
        covering.coverCluster(queries);
      }
      return covering;
    });
    const trial = { method: `${name}_precomputed`, from: 0, to: known, ms: clusteringMs + ms };
    comparison.record(trial, (query, cover) => {
      for (const part of gcpa.partsByQuery[query]) cover.addAll(part.machines);
    });
    for (const [mode, choice] of Object.entries(choices)) {
      const router = live(choice.choose, gcpa, setting.greedy);
      comparison.route(`${name}_${mode}`, known, () => router, choice.ms);
    }
  }
  return clustering.clusters.length;
}

export function compareMethods(input: ComparisonInput, team: Team) {
  const { workload, nodeCount, replicas, seed } = input;

  const queries = 'neighbors' in workload ? growQueries(workload, new Random(seed), team) : workload;
  const placement = place(input, new Random(seed + SEED_OFFSETS.placement));
  const greedy = new Greedy(placement, longestOf(queries));
  const setting = { placement, queries, greedy };
  const comparison = new Comparison(setting, team);

  const chance = () => new Random(seed + SEED_OFFSETS.baselines);
  comparison.route('baseline', 0, () => baseline(placement, chance()));
  comparison.route('better_baseline', 0, () => betterBaseline(placement, chance()));
  const greedySizes = comparison.route('greedy', 0, () => greedy.cover.bind(greedy));
  const queryCount = queryCountOf(queries);
  const precomputed = Math.round(input.precomputedShare * queryCount);
  const clusters = precomputed > 0 ? tryClusters(comparison, setting, precomputed, input) : 0;

  // Timed once all have run, or the first methods would pay for compiling the code that they share.
  const rows = comparison.trials.map(({ method, from, to, machines, ms, pass }) => ({
    method,
    machines: machines / (to - from),
    ms_per_query: (ms + (pass ? timed(pass).ms : 0)) / (to - from),
    queries: to - from,
    vs_greedy: machines / sum(greedySizes.subarray(from, to)),
  }));
  const requests = new Int32Array(nodeCount);
  for (const node of queries.targets) requests[node]++;
  const firstHolders = placement.holders.filter((_, copy) => copy % replicas === 0);
  return { rows, queryCount, precomputed, clusters, requests, firstHolders };
}

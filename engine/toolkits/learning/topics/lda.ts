/**
 * Latent Dirichlet allocation: how many of each document's and each word's occurrences belong to each topic.
 * By zero-order collapsed variational Bayes, which costs per edge, whatever its count, and settles
 * where Gibbs sampling keeps wandering.
 * Asuncion, Welling, Smyth and Teh (2009). On smoothing and inference for topic models. UAI.
 */

import { Random } from '@/engine/core/random';
import type { Team } from '@/engine/parallel/kernel';
import { bestOf } from '@/engine/toolkits/learning/fitting';

export interface Corpus {
  nodeCount: number;
  documents: Int32Array;
  words: Int32Array;
  counts: Float64Array;
}

export interface Settings {
  k: number;
  alpha: number;
  beta: number;
  tolerance: number;
  iterations: number;
  tries: number;
  seed: number;
}

export interface Topics {
  /** For each node, its occurrences in each of the k topics. */
  byNode: Float64Array;
  /** Each topic's occurrences. */
  totals: Float64Array;
  perplexity: number;
  iterations: number;
  converged: boolean;
}

interface State extends Pick<Topics, 'byNode' | 'totals'> {
  /** For each edge, the chance of each topic. */
  chances: Float64Array;
  /** The prior's occurrences in a topic: beta for each word. */
  smoothing: number;
}

function tally({ documents, words, counts }: Corpus, { chances, byNode, totals }: State): void {
  const k = totals.length;
  byNode.fill(0);
  totals.fill(0);
  for (let edge = 0; edge < counts.length; edge++) {
    for (let topic = 0; topic < k; topic++) {
      const amount = counts[edge] * chances[edge * k + topic];
      byNode[documents[edge] * k + topic] += amount;
      byNode[words[edge] * k + topic] += amount;
      totals[topic] += amount;
    }
  }
}

function scatter(chances: Float64Array, k: number, random: Random): void {
  for (let at = 0; at < chances.length; at += k) {
    let sum = 0;
    for (let topic = 0; topic < k; topic++) {
      chances[at + topic] = 0.01 + random.fraction();
      sum += chances[at + topic];
    }
    for (let topic = 0; topic < k; topic++) chances[at + topic] /= sum;
  }
}

/** Updates every edge in turn, and gives how many occurrences changed topic. */
function sweep({ documents, words, counts }: Corpus, state: State, { k, alpha, beta }: Settings): number {
  const { chances, byNode, totals, smoothing } = state;
  const odds = new Float64Array(k);
  let moved = 0;
  for (let edge = 0; edge < counts.length; edge++) {
    const documentAt = documents[edge] * k;
    const wordAt = words[edge] * k;
    // An occurrence is judged by all the others.
    const one = Math.min(1, counts[edge]);
    let sum = 0;
    for (let topic = 0; topic < k; topic++) {
      const own = one * chances[edge * k + topic];
      const inDocument = Math.max(0, byNode[documentAt + topic] - own) + alpha;
      const ofWord = Math.max(0, byNode[wordAt + topic] - own) + beta;
      odds[topic] = (inDocument * ofWord) / (Math.max(0, totals[topic] - own) + smoothing);
      sum += odds[topic];
    }
    for (let topic = 0; topic < k; topic++) {
      const chance = odds[topic] / sum;
      const change = counts[edge] * (chance - chances[edge * k + topic]);
      chances[edge * k + topic] = chance;
      byNode[documentAt + topic] += change;
      byNode[wordAt + topic] += change;
      totals[topic] += change;
      moved += Math.abs(change);
    }
  }
  return moved / 2;
}

function logLikelihood(
  { documents, words, counts }: Corpus,
  state: State,
  { k, alpha, beta }: Settings,
): number {
  const { byNode, totals, smoothing } = state;
  let sum = 0;
  for (let edge = 0; edge < counts.length; edge++) {
    let chance = 0;
    let length = 0;
    for (let topic = 0; topic < k; topic++) {
      const inDocument = byNode[documents[edge] * k + topic] + alpha;
      chance += (inDocument * (byNode[words[edge] * k + topic] + beta)) / (totals[topic] + smoothing);
      length += inDocument;
    }
    sum += counts[edge] * Math.log(chance / length);
  }
  return sum;
}

/** A random start is nearly level, so little moves until the topics have begun to part. */
const LEAST_ROUNDS = 30;
/** A later try must do better by this factor, so that rounding never picks between equal fits. */
const CLEARLY_LOWER = 1 - 1e-9;

export function fitTopics({ corpus, settings }: { corpus: Corpus; settings: Settings }, team: Team): Topics {
  const { k, tries } = settings;
  const random = new Random(settings.seed);
  const occurrences = corpus.counts.reduce((sum, count) => sum + count, 0);
  const chances = new Float64Array(corpus.counts.length * k);
  const smoothing = settings.beta * new Set(corpus.words).size;

  function attempt(index: number): Topics {
    const [byNode, totals] = [new Float64Array(corpus.nodeCount * k), new Float64Array(k)];
    const state = { chances, byNode, totals, smoothing };
    scatter(chances, k, random);
    tally(corpus, state);
    let iterations = 0;
    let converged = false;
    while (iterations < settings.iterations && !(converged && iterations >= LEAST_ROUNDS)) {
      converged = sweep(corpus, state, settings) <= settings.tolerance * occurrences;
      iterations++;
      team.progress((index + iterations / settings.iterations) / tries);
    }
    // Afresh, without the rounding that the running sums gathered.
    tally(corpus, state);
    const perplexity = Math.exp(-logLikelihood(corpus, state, settings) / occurrences);
    return { byNode, totals, perplexity, iterations, converged };
  }

  return bestOf(tries, attempt, (next, best) => next.perplexity < CLEARLY_LOWER * best.perplexity);
}

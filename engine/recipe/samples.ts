import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Step } from './recipe';

/** A graph that Weft ships, with the steps that make it a finished analysis. */
export interface Sample {
  /** Links name a sample by this, so neither it nor the graph may ever change. */
  id: string;
  title: string;
  sentence: string;
  credit: string;
  steps: Step[];
}

const step = (op: string, params: Step['params'] = {}): Step => ({ op, params, enabled: true });

export const samples: readonly Sample[] = [
  {
    id: 'les-miserables',
    title: 'Les Misérables',
    sentence: 'Who holds the novel together, and which circles its characters move in.',
    credit: 'Donald Knuth, 1993, from vega-datasets',
    steps: [
      step('louvain', { weight: 'weight' }),
      step('local_clustering'),
      step('pagerank', { weight: 'weight' }),
    ],
  },
  {
    id: 'karate-club',
    title: 'Karate club',
    sentence: 'Friendships in a club that split in two. Do the links foretell the sides?',
    credit: 'Wayne Zachary, 1977, from graphology',
    steps: [step('degree'), step('louvain', { resolution: 0.5 }), step('modularity', { community: 'club' })],
  },
];

export function findSample(id: string): Sample {
  const sample = samples.find((candidate) => candidate.id === id);
  if (sample) return sample;
  throw new InputError(`This version of Weft has no sample called ${quoted(id)}.`);
}

export const sampleFileName = (id: string): string => `${findSample(id).id}.graphml`;

/** Where a sample's file is, from the root of the built app. */
export const samplePath = (id: string): string => `samples/${sampleFileName(id)}`;

/** The start page's picture of a sample or a generator. */
export const thumbnailPath = (id: string): string => `samples/${id}.svg`;

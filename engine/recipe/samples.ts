import type { RecipeParts, Source, Step } from './recipe';

/** A graph that Weft ships, with the steps that make it a finished analysis. */
export interface Sample {
  /** Links name a sample by this, so neither it nor the graph may ever change. */
  id: string;
  title: string;
  sentence: string;
  /** What the workbench points out once it is open. */
  lesson: string;
  credit: string;
  /** Of its file: `graphml` unless given. */
  extension?: string;
  options?: Source['options'];
  steps: Step[];
  /** Whether its answer is the last step's table or chart, more than the picture. */
  showsResult?: boolean;
  view?: RecipeParts['view'];
}

export const step = (op: string, params: Step['params'] = {}): Step => ({ op, params, enabled: true });

export const samples: readonly Sample[] = [
  {
    id: 'les-miserables',
    title: 'Les Misérables',
    sentence: 'Who holds the novel together, and which circles its characters move in.',
    lesson: 'From nothing but who meets whom, the colours find the novel’s circles and the sizes its hero.',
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
    lesson:
      'The colours come from friendships alone. Colour by “club” in Style to see the sides really taken.',
    credit: 'Wayne Zachary, 1977, from graphology',
    steps: [step('degree'), step('louvain', { resolution: 0.5 }), step('modularity', { community: 'club' })],
  },
  {
    id: 'us-flights',
    title: 'US flights',
    sentence: 'The routes of 2008 on the map, and the hubs that hold them together.',
    lesson: 'Large airports are those that most trips must pass through: Anchorage is one, with few routes.',
    credit: 'US Bureau of Transportation Statistics and FAA, from vega-datasets',
    steps: [step('degree'), step('louvain', { weight: 'flights' }), step('betweenness')],
    view: { layout: { kind: 'geographic' }, style: { label: 'city' } },
  },
  {
    id: 'flare-packages',
    title: 'Software dependencies',
    sentence: 'Which packages of a library import which, and what they all rest on.',
    lesson:
      'Arrows lead to what a package imports, so the large one near the bottom, util, is the riskiest to change.',
    credit: 'The Flare toolkit, UC Berkeley Visualization Lab, from vega-datasets',
    steps: [step('pagerank', { weight: 'imports' })],
    view: { layout: { kind: 'layered' }, style: { color: 'module' } },
  },
  {
    id: 'small-world',
    title: 'Six shortcuts',
    sentence: 'How a few long links turn a ring of neighbours into a small world.',
    lesson:
      'Only six edges cross the ring, yet they are the thickest: more shortest routes use them than any other.',
    credit: 'Made for Weft, after Watts and Strogatz, 1998',
    steps: [step('local_clustering'), step('edge_betweenness')],
    view: { style: { size: null, label: null, edgeColor: 'kind' } },
  },
  {
    id: 'plate-mesh',
    title: 'Partitioned mesh',
    sentence: 'A simulation’s mesh, shared out evenly between six computers.',
    lesson: 'Each bold edge is a message between two computers, so good cuts run through the narrow places.',
    credit: 'Made for Weft',
    steps: [step('partition', { parts: 6 })],
    view: { style: { size: null, label: null, nodes: { sizeRange: [5, 5] } } },
  },
];

export const sampleFileName = ({ id, extension = 'graphml' }: Sample): string => `${id}.${extension}`;

/** The finished analysis that a sample opens as. */
export function sampleParts(sample: Sample): RecipeParts {
  const { id, title, options, steps, view } = sample;
  return { title, sources: [{ name: sampleFileName(sample), sample: id, options }], steps, view };
}

/** The start page's picture of a sample or a generator. */
export const thumbnailPath = (id: string): string => `samples/${id}.svg`;

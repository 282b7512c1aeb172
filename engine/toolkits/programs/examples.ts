import texts from './texts.generated.json';

export interface Example {
  title: string;
  /** `source` must be given, and `length` may be. */
  takes: ('source' | 'length')[];
  code: string;
}

export const EXAMPLES = {
  pagerank: { title: 'PageRank', takes: [], code: texts.examples.pagerank },
  sssp: { title: 'Shortest paths', takes: ['source', 'length'], code: texts.examples.sssp },
  bfs: { title: 'Breadth-first search', takes: ['source'], code: texts.examples.bfs },
  wcc: { title: 'Connected components', takes: [], code: texts.examples.wcc },
  label_propagation: { title: 'Label propagation', takes: [], code: texts.examples.label_propagation },
  coloring: { title: 'Colouring', takes: [], code: texts.examples.coloring },
  sssp_gas: {
    title: 'Shortest paths by gather, apply, scatter',
    takes: ['source', 'length'],
    code: texts.examples.sssp_gas,
  },
} satisfies Record<string, Example>;

export type ExampleName = keyof typeof EXAMPLES;

/** The text of `api.ts`, for the editor. */
export const API_TEXT = texts.api;

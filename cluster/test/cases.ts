/**
 * Analyses whose answers on Spark must equal the embedded engine's. Every round is a Spark job, so the
 * graphs are shallow, and every run starts a JVM, so each has many steps.
 */
export interface Case {
  name: string;
  /** Each file's text by its name, in the order that the command takes them. */
  files: Record<string, string>;
  flags: string[];
  steps: string[];
}

const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

export const CASES: Case[] = [
  {
    // A loop, parallel and reciprocal edges, a sink, a zero weight, a lone node, and ids that sort as numbers.
    name: 'measures of a directed graph',
    files: {
      'nodes.csv': lines(
        'id,label,degree,a.b`c',
        '10,Ten,high,2',
        '9,Nine,low,0',
        '007,,low,1',
        '7,Seven,,0',
        '-3,Minus,high,0.5',
        '100,Hundred,low,0',
        '5,Alone,low,3',
        '21,Left,high,0',
        '20,Right,low,0',
      ),
      'edges.csv': lines(
        'source,target,weight',
        '10,9,4',
        '10,9,1.5',
        '9,007,2',
        '007,10,1',
        '9,10,0.25',
        '10,007,7',
        '007,007,3',
        '007,7,0',
        '9,7,9',
        '10,7,8',
        '-3,7,1',
        '9,100,2',
        '21,20,1',
        '20,21,0',
      ),
    },
    flags: ['--directed'],
    steps: [
      'degree weight=weight',
      'pagerank weight=weight personalize=a.b`c initial=a.b`c tolerance=0.1 as=personal',
      'pagerank iterations=9',
      'scc',
      'sssp source=10 length=weight',
      'local_clustering neighbors=out',
      'label_propagation iterations=3',
      `filter nodes="id <> '100' AND pagerank < 9 * (SELECT avg(pagerank) FROM nodes)" edges="1 / weight > 0.12"`,
    ],
  },
  {
    name: 'measures of an undirected graph',
    files: {
      'edges.csv': lines(
        'source,target',
        'b,a',
        'a,b',
        'a,c',
        'c,b',
        'c,c',
        'é,c',
        'x y,Z',
        'é,a',
        'é,b',
        'a,d',
      ),
    },
    flags: ['--undirected'],
    steps: ['wcc', 'bfs source=d', 'triangles', 'core'],
  },
  {
    // Coarsening merges rows, so it would hide the values of any measure before it.
    name: 'groups of groups',
    files: {
      'nodes.csv': lines('id,team,floor', 'a,2.5,1', 'b,2.5,1', 'c,,2', 'd,1e7,3', 'e,0.00001,3', 'f,4,1'),
      'edges.csv': lines(
        'source,target,weight,kind',
        'a,b,1,x',
        'a,d,2,x',
        'b,d,0.5,x',
        'c,d,1,y',
        'c,d,3,z',
        'd,a,4,y',
        'e,f,1,z',
        'f,c,8,z',
      ),
    },
    flags: ['--directed'],
    steps: ['coarsen by=team weight=weight', 'coarsen weight=weight'],
  },
];

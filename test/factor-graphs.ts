import { writeTarGz } from '@/engine/formats/archives/tar-writer';

export const POSES = `# two poses and a landmark
PARAMS_CAMERA 0 1 2
VERTEX_SE2 0 0.0 0.0 0.0
ROBOTLASER1 0 1.50 1.75
VERTEX_SE2 1 1.10 0 0 # drifted
VERTEX_SE2 2 2 1 0.5
VERTEX_XY 7 1 3
VERTEX_SWITCH 9 1.0
FIX 0
EDGE_SE2 0 1 1.000 0 0 4 0 0 4 0 16
EDGE_SE2 1 2 1 1 0.5 4 1 0 4 0 16
BR 1 7 1.57 3.0 0.3 0.50
EDGE_SWITCH_PRIOR 9 1.0 1.0
`;

const normal = (mu, sigma) => ({ _type: 'IncrementalInference.PackedNormal', mu, sigma });

const variable = (label, second, tags, at) => ({
  label,
  tags: ['VARIABLE', ...tags],
  timestamp: `2024-05-31T15:30:${second}.000+02:00`,
  variableType: 'IncrementalInference.Position{1}',
  solvable: 1,
  metadata: Buffer.from('{"room":"é"}').toString('base64'),
  ppes: [{ solveKey: 'default', suggested: [at], max: [9], mean: [at] }],
  blobEntries: [{ label: 'scan', size: 'HUGE' }],
});

const factor = (variables, fnctype, Z) => ({
  label: `${variables.join('')}f1`,
  tags: ['FACTOR'],
  _variableOrderSymbols: variables,
  timestamp: '2024-05-31T15:31:00.000+02:00',
  fnctype,
  solvable: 1,
  metadata: 'e30=',
  data: JSON.stringify({ fnc: { Z }, inflation: 5 }),
});

/** The files of an archive with these records, by path. */
export function archiveFiles(variables, factors, root = '') {
  const entry = (folder) => (record) => [
    `${root}${folder}/${record.label}.json`,
    JSON.stringify(record, null, 1).replace('"HUGE"', '9223372036854775807'),
  ];
  return Object.fromEntries([...variables.map(entry('variables')), ...factors.map(entry('factors'))]);
}

/** A chain x1, x2, x10 of scalars, with a landmark l1 on x2. */
export const CHAIN = {
  'dfg.json': '{"solverParams":{"qfl":9223372036854775807}}',
  ...archiveFiles(
    [
      variable('x10', 20, ['POSE'], 3),
      variable('x1', '00', ['POSE'], 0),
      variable('x2', 10, ['POSE'], 1),
      variable('l1', 15, ['LANDMARK'], 2),
    ],
    [
      factor(['x1'], 'Prior', normal(0, 1)),
      factor(['x1', 'x2'], 'LinearRelative', normal(5, 2)),
      factor(['x2', 'x10'], 'LinearRelative', normal(5, 2)),
      factor(['x2', 'l1'], 'LinearRelative', { _type: 'IncrementalInference.PackedUniform', a: 0, b: 1 }),
    ],
  ),
};

export const archiveOf = (files) => Buffer.concat([...writeTarGz(Object.entries(files))]);

import { gunzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tarEntries } from '@/engine/formats/archives/tar';
import { expectGraphOrClearError } from '@/test/damage';
import { openEngine } from '@/test/engine';
import { archiveFiles, archiveOf, CHAIN } from '@/test/factor-graphs';
import { openReaders, written, writtenBytes } from '@/test/formats';

const readers = await openReaders();
const { read } = readers;
const { run } = await openEngine();

const readFiles = (files) => read({ 'a.tar.gz': archiveOf(files) });

async function rewritten(files, ...steps) {
  const { stored } = await run({ files: { 'a.tar.gz': archiveOf(files) }, steps });
  const blob = new Blob([gunzipSync(await writtenBytes(stored, 'b.tar.gz'))]);
  const found = {};
  for await (const { path, open } of tarEntries({ name: 'b', blob }))
    found[path] = await (await open()).text();
  return found;
}

const oldPose = (label) => ({
  label,
  tags: '["VARIABLE"]',
  timestamp: '2020-02-07T18:13:00.391',
  smallData: '{}',
  ppeDict: '{"default":{"suggested":[0,0,0]}}',
  solverDataDict: '{"default":{"softtype":"Pose2(3, String[], (:Euclid, :Euclid, :Circular))"}}',
});
const oldFactor = {
  label: 'f',
  fnctype: 'Pose2Pose2',
  _variableOrderSymbols: '["a","b"]',
  smallData: '{}',
  data: JSON.stringify({
    fnc: {
      datastr: 'FullNormal(\ndim: 3\nμ: [1.0, 0.0, 0.5]\nΣ: [2.0 1.0 0.0; 1.0 1.0 0.0; 0.0 0.0 0.25]\n)\n',
    },
  }),
};
const oldFiles = (root) => archiveFiles([oldPose('a'), oldPose('b')], [oldFactor], root);

test('reads variables and factors with their fields', async () => {
  const { nodes } = await readFiles(CHAIN);
  expect(nodes.map(({ id }) => id).join(' ')).toBe('l1 x1 x2 x10 x1f1 x1x2f1 x2l1f1 x2x10f1');
  expect(nodes[2]).toMatchObject({
    kind: 'variable',
    type: 'Scalar',
    tags: '["VARIABLE","POSE"]',
    timestamp: '2024-05-31T13:30:10.000Z',
    solvable: 1,
    metadata: '{"room":"é"}',
    estimate_default: '[1]',
  });
  expect(nodes[5]).toMatchObject({ variables: '["x1","x2"]', measurement: '[5]', information: '[0.25]' });
  expect(nodes[6].measurement).toBeNull();
});

test('reads the oldest layout, and writes it back in a folder named after the file', async () => {
  const { nodes } = await readFiles(oldFiles('any/'));
  expect(nodes[0]).toMatchObject({
    type: 'Pose2',
    timestamp: '2020-02-07T18:13:00.391Z',
    estimate_default: '[0,0,0]',
  });
  expect(nodes[2]).toMatchObject({ measurement: '[1,0,0.5]', information: '[1,-1,0,2,0,4]' });
  expect(await rewritten(oldFiles('any/'))).toEqual(oldFiles('b/'));
  const edited = await rewritten(
    oldFiles(''),
    'edit changes="set_node f measurement [2,0,0]"',
    'solve_factors',
  );
  expect(edited['b/factors/f.json']).toContain('μ: [2, 0, 0]');
  expect(JSON.parse(JSON.parse(edited['b/variables/b.json']).ppeDict).solved.suggested[0]).toBeCloseTo(2, 3);
});

test('writes back every byte, after a filter too', async () => {
  expect(await rewritten(CHAIN)).toEqual(CHAIN);
  const kept = Object.entries(CHAIN).filter(([path]) => !path.includes('l1'));
  expect(await rewritten(CHAIN, `filter nodes="id <> 'l1'"`)).toEqual(Object.fromEntries(kept));
});

test('an edit and a solve change only their own fields', async () => {
  const files = await rewritten(CHAIN, 'solve_factors', 'edit changes="set_node x2 solvable 0"');
  const [before, after] = [CHAIN, files].map((each) => JSON.parse(each['variables/x2.json']));
  const solved = expect.objectContaining({ solveKey: 'solved', suggested: [expect.closeTo(5, 3)] });
  expect(after).toEqual({ ...before, solvable: 0, ppes: [...before.ppes, solved] });
  expect(files['variables/x2.json']).toContain('9223372036854775807');
});

test('a quarter turn goes from g2o to a rotation vector and back', async () => {
  const turn = `1 2 3 0 0 ${Math.SQRT1_2} ${Math.SQRT1_2}`;
  const information = '1 0 0 0 0 1 1 0 0 0 0 1 0 0 0 16 0 0 16 0 16';
  const text = `PARAMS_SE3OFFSET 0 0 0 0 0 0 0 1\nVERTEX_SE3:QUAT 0 ${turn}\nEDGE_SE3_PRIOR 0 0 ${turn} ${information}\n`;
  const bytes = await writtenBytes((await read({ 'a.g2o': text })).graph, 'a.tgz');
  const { nodes, graph } = await read({ 'a.tgz': bytes });
  const { mu, cov } = JSON.parse(JSON.parse(nodes[1].record).data).fnc.Z;
  expect(mu).toEqual([1, 2, 3, 0, 0, expect.closeTo(Math.PI / 2, 12)]);
  expect(cov[21]).toBe(0.25);
  const words = (lines) =>
    lines.split(/\s+/).map((word) => (/^[-\d]/.test(word) ? Number(word).toFixed(9) : word));
  expect(words(await written(graph, 'b.g2o'))).toEqual(words(text));
});

test('a label never becomes a path', async () => {
  const labelled = (label) => JSON.stringify({ label, variableType: 'RoME.Pose2' });
  const files = {
    'dfg.json': '{}',
    'variables/a.json': labelled('../a'),
    'variables/b.json': labelled('..\\A'),
  };
  const paths = Object.keys(await rewritten(files));
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(3);
  for (const path of paths) expect(path).toMatch(/^(variables\/)?[\w.~]+\.json$/);
});

test('names what is wrong', async () => {
  const { 'variables/l1.json': landmark, ...rest } = CHAIN;
  await expect(readFiles(rest)).rejects.toThrow('lacks the variable "l1", which factor "x2l1f1" needs');
  await expect(readFiles({ ...CHAIN, 'variables/b.json': landmark })).rejects.toThrow('the label "l1" twice');
  await expect(readFiles({ ...rest, 'variables/l1.json': '{"label":' })).rejects.toThrow(
    'variables/l1.json, line',
  );
  await expect(written((await readFiles(CHAIN)).graph, 'a.g2o')).rejects.toThrow(
    'no line for a variable of type "Scalar"',
  );
});

test('reads a tar without its closing blocks, but not one cut inside a file', async () => {
  const tar = gunzipSync(archiveOf(CHAIN));
  expect((await read({ 'a.tar': tar.subarray(0, -1024) })).nodes).toHaveLength(8);
  await expect(read({ 'a.tar': tar.subarray(0, -1536) })).rejects.toThrow('cut short');
});

test('any other tar is still unpacked', async () => {
  const { links } = await readFiles({ 'edges.csv': 'source,target\na,b\n', 'README.md': 'Hello' });
  expect(links).toEqual(['a>b']);
});

test('damage gives a graph, or an error that names the file', () =>
  expectGraphOrClearError(readers, { 'saved.tar': gunzipSync(archiveOf(CHAIN)) }));

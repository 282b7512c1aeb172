import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { expect, onTestFinished, test } from 'vitest';
import { addReadFlags } from '@/cli/read-flags';
import { SparkHome } from '@/cli/spark/home';
import { SparkSession } from '@/cli/spark/session';
import { gatherSparkInputs } from '@/cli/spark/sources';
import { reportAsJson } from '@/engine/recipe/report';
import { commandIn, KITE, steps as stepFlags } from '@/test/command';
import { writtenByDuckDb } from '@/test/parquet';
import { scratchFolder } from '@/test/scratch';
import { CASES } from './cases';
import { READINGS } from './files';
import { QUICK_JVM, startCluster } from './standalone';

const scratch = scratchFolder();
const home = new SparkHome(fileURLToPath(new URL('..', import.meta.url)));
const SETTINGS = {
  'spark.driver.extraJavaOptions': QUICK_JVM,
  'spark.executor.extraJavaOptions': QUICK_JVM,
};

/** Sums in another order differ in their last digits. */
function roughly(value) {
  if (Array.isArray(value)) return value.map(roughly);
  if (typeof value === 'number' && !Number.isInteger(value)) return expect.closeTo(value, 9);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, roughly(inner)]));
}

async function expectSameAnswers(session, { files, flags, steps = [] }, onProgress = () => {}) {
  const command = commandIn(scratch, files);
  const names = Object.keys(files);
  const { read } = addReadFlags(new Command()).parse(flags, { from: 'user' }).opts();
  const inputs = await gatherSparkInputs(names.map(command.path), { read, step: steps });
  const { report } = await session.run(inputs, onProgress);
  let json = '';
  for await (const piece of reportAsJson(report, (side) => session.rowsAsJson(side))) json += piece;
  const found = JSON.parse(json, (key, value) => (key === 'ms' ? undefined : value));

  const expected = await command.report(...names, ...flags, ...stepFlags(...steps));
  for (const part of ['graph', 'steps', 'nodes', 'edges']) {
    expect.soft(found[part], part).toEqual(roughly(expected[part]));
  }
  expect.soft(found.load.notes.toSorted()).toEqual(expected.load.notes.toSorted());
  expect.soft(found.load.warnings).toHaveLength(expected.load.warnings.length);
}

async function expectRefusalBeforeReading(session) {
  const { path } = commandIn(scratch, { 'kite.csv': KITE });
  const step = ['pagerank', 'filter nodes="length(md5(id)) > 2"'];
  const inputs = await gatherSparkInputs([path('kite.csv')], { read: [], step });
  const stages = [];
  await expect(session.run(inputs, (stage) => stages.push(stage))).rejects.toThrow('cannot use "MD5(id)"');
  expect(stages).toEqual([]);
}

/** Weft's own Parquet says that it is undirected. */
async function parquetReading() {
  const { weft, path } = commandIn(scratch, { 'kite.csv': `${KITE}d,e,0.1\ne,a,\n` });
  await weft('run', 'kite.csv', '--undirected', '--out', 'edges.parquet');
  return { files: { 'edges.parquet': readFileSync(path('edges.parquet')) }, flags: [] };
}

/** Times in nanoseconds, as pandas writes them, and a date from before Spark's two calendars agree. */
async function timesReading() {
  const query = `SELECT 'a' AS source, 'b' AS target, TIMESTAMP_NS '2024-02-29 10:00:00.000000250' AS sent,
    DATE '1500-01-01' AS founded`;
  return { files: { 'times.parquet': await writtenByDuckDb(scratch, query) }, flags: [] };
}

test('the command writes Parquet in parts, and a bundle of groups and top nodes', async () => {
  const parts = { 'links/part-0.csv': 'from,to\na,b\nb,c\nc,a\n', 'links/part-1.csv': 'from,to\nc,d\ny,z\n' };
  const command = commandIn(scratch, { ...parts, 'nodes.parquet/part-9.parquet': 'an earlier result' });
  const settings = Object.entries({ ...SETTINGS, 'spark.sql.shuffle.partitions': 2 }).flatMap((setting) => [
    '--conf',
    setting.join('='),
  ]);
  const outs = ['nodes.parquet', 'edges.parquet', 'overview.weft'].flatMap((name) => ['--out', name]);
  const onSpark = ['--engine', 'spark', '--master', 'local[2]', '--work-dir', 'work', ...settings];
  const steps = stepFlags('degree', 'label_propagation iterations=1 undirected=true as=team');
  const { stdout, stderr } = await command.weft('run', 'links', ...steps, ...onSpark, ...outs);
  expect(stderr).toBe('');
  expect(stdout).toContain('Directed graph of 6 nodes and 5 edges.');
  expect(readdirSync(command.path('work'))).toEqual([]);

  const expected = await command.report('links', ...steps);
  const written = await command.report('nodes.parquet', 'edges.parquet');
  expect([written.nodes, written.edges]).toEqual([expected.nodes, expected.edges]);

  const { nodes } = await command.report('overview.weft');
  const teams = expected.nodes.map(({ team }) => team);
  const sizes = [...new Set(teams)].map((team) => teams.filter((other) => other === team).length);
  const groups = nodes.filter(({ kind }) => kind !== 'top node');
  expect(groups.map(({ members }) => members)).toEqual(sizes.toSorted().toReversed());
  for (const node of expected.nodes) expect(nodes).toContainEqual(expect.objectContaining(node));
});

test('every step on two workers, one of which is killed, equals the embedded engine', async () => {
  const cluster = await startCluster(home, scratch);
  onTestFinished(cluster.stop);
  const session = await SparkSession.open(home, { master: cluster.url, workDir: scratch, conf: SETTINGS });
  try {
    for (const reading of [...READINGS, await parquetReading(), await timesReading()])
      await expectSameAnswers(session, reading);
    await expectRefusalBeforeReading(session);
    let eventsAfterKill: number | undefined;
    function killInPageRank(stage, rounds) {
      if (eventsAfterKill !== undefined) eventsAfterKill++;
      else if (stage === 'pagerank' && rounds > 0) {
        cluster.workers[0].kill();
        eventsAfterKill = 0;
      }
    }
    for (const analysis of CASES) await expectSameAnswers(session, analysis, killInPageRank);
    expect(eventsAfterKill).toBeGreaterThan(0);
    await cluster.master.says(/Telling app of lost executor/);
  } finally {
    await session.driver.close();
  }
});

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { commandIn, KITE, steps } from '../test/command';

test('weft run --browser prints the same report and writes the same files as Node', async () => {
  const { report, path } = commandIn(test.info().outputDir, {
    'people.csv': 'id,team\nd,é\nc,é\nb,__proto__\na,__proto__\n007,\n',
    // Two members and padding, which a browser's own decoder refuses.
    'links.csv.gz': Buffer.concat([gzipSync(KITE.slice(0, 9)), gzipSync(KITE.slice(9)), Buffer.alloc(512)]),
  });
  const args = [
    ...['people.csv', 'links.csv.gz', '--undirected'],
    ...steps('degree', 'pagerank weight=weight', 'local_clustering', 'louvain', 'partition parts=2'),
  ];
  const extensions = ['csv', 'dot', 'svg', 'png', 'html'];
  const outs = (host) => extensions.flatMap((extension) => ['--out', `${host}.${extension}`]);
  const inNode = await report(...args, ...outs('node'));
  expect(inNode.nodes.map((node) => node.degree)).toEqual([1, 3, 2, 2, 0]);
  expect(await report(...args, ...outs('browser'), '--browser')).toEqual(inNode);
  for (const extension of extensions) {
    expect(readFileSync(path(`browser.${extension}`), 'latin1')).toBe(
      readFileSync(path(`node.${extension}`), 'latin1'),
    );
  }
});

test('weft run --browser opens a link, and fails with the same words as Node', async () => {
  const { weft } = commandIn(test.info().outputDir, { 'links.csv': KITE });
  const link = (await weft('link', 'links.csv', ...steps('pagerank weight=wieght'))).stdout.trim();
  const inNode = await weft('run', link);
  expect(inNode).toMatchObject({ status: 1, stderr: expect.stringContaining('Did you mean "weight"?') });
  expect(await weft('run', link, '--browser')).toEqual(inNode);
});

test('weft run --browser refuses a layout that cannot be used, as Node does', async () => {
  const { weft } = commandIn(test.info().outputDir, { 'links.csv': KITE });
  const args = ['run', 'links.csv', '--layout', 'geographic', '--out', 'map.svg'];
  const inNode = await weft(...args);
  expect(inNode).toMatchObject({ status: 1, stderr: expect.stringContaining('--layout cannot be used') });
  expect(await weft(...args, '--browser')).toEqual(inNode);
});

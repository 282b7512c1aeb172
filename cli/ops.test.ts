import { expect, test } from 'vitest';
import { catalogue } from '@/engine/operations/catalogue';
import { version } from '@/package.json';
import { commandIn } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const { weft } = commandIn(scratchFolder());

test('weft ops lists every operation', async () => {
  const { stdout } = await weft('ops');
  for (const { id } of catalogue) expect(stdout).toMatch(new RegExp(`^  ${id} `, 'm'));
  const declared = JSON.parse((await weft('ops', '--json')).stdout);
  expect(declared.map(({ id }) => id)).toEqual(catalogue.map(({ id }) => id));
});

test('weft ops OP gives its parameters, or the nearest name', async () => {
  expect((await weft('ops', 'pagerank')).stdout).toMatch(/damping=NUMBER +default 0.85/);
  expect(await weft('ops', 'luvain')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"louvain"'),
  });
});

test('--version prints the version, and a mistyped subcommand is bad usage', async () => {
  expect(await weft('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(await weft('rn')).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean run?') });
});

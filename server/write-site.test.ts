import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { WORKER_POLICY } from '@/engine/hosting/headers';
import { scratchFolder } from '@/test/scratch';
import { writeSite } from './write-site';

const scratch = scratchFolder();
const built = join(scratch, 'built');
mkdirSync(join(built, 'duckdb'), { recursive: true });
writeFileSync(join(built, 'index.html'), '<meta name="weft-release" content="1"/>');
writeFileSync(join(built, 'duckdb/module.wasm.gz'), gzipSync('module'));

test('unpacks what the package holds only compressed, and replaces an earlier site', async () => {
  const site = join(scratch, 'a/site');
  await writeSite(built, site);
  writeFileSync(join(site, 'duckdb/module.wasm'), 'older');
  await writeSite(built, site);
  expect(readFileSync(join(site, 'duckdb/module.wasm'), 'utf8')).toBe('module');
});

test('leaves a folder of other files alone', async () => {
  const blog = join(scratch, 'blog');
  mkdirSync(blog);
  writeFileSync(join(blog, 'index.html'), 'My blog');
  await expect(writeSite(built, blog)).rejects.toThrow('holds other files');
  expect(readdirSync(blog)).toEqual(['index.html']);
});

test('both examples in the manual give workers the policy that the server does', () => {
  expect(readFileSync('docs/hosting.md', 'utf8').split(WORKER_POLICY)).toHaveLength(3);
});

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const read = (...path) => readFileSync(join(import.meta.dirname, ...path), 'utf8').replaceAll('\r\n', '\n');

// The bundlers and test runners share no way to import a file as text, so the texts are kept as JSON.
test('the generated texts match their sources (`npm run programs` renews them)', async () => {
  const files = readdirSync(join(import.meta.dirname, 'examples')).sort();
  const examples = Object.fromEntries(files.map((file) => [basename(file, '.ts'), read('examples', file)]));
  const texts = { api: read('api.ts'), examples };
  await expect(`${JSON.stringify(texts, null, 2)}\n`).toMatchFileSnapshot('./texts.generated.json');
});

test('so do those of scripts', async () => {
  const texts = { api: read('script', 'api.ts'), starter: read('script', 'starter.ts') };
  await expect(`${JSON.stringify(texts, null, 2)}\n`).toMatchFileSnapshot('./script/texts.generated.json');
});

test('the generated guest matches its sources (`npm run programs` renews it)', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'guest', 'prelude.ts')],
    bundle: true,
    format: 'iife',
    globalName: 'guest',
    minifyWhitespace: true,
    // Inlines constants, which an interpreter would otherwise look up.
    minifySyntax: true,
    write: false,
  });
  const prelude = `(kit) => { 'use strict'; ${outputFiles[0].text} return guest.functions; }`;
  await expect(`${JSON.stringify(prelude)}\n`).toMatchFileSnapshot('./guest.generated.json');
});

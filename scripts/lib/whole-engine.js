import { relative, resolve, sep } from 'node:path';

/**
 * An esbuild plugin that keeps the engine in a few files, which Node loads sooner than a hundred. esbuild
 * makes a chunk for each set of entry points that share code, and every lazy import is an entry point.
 * So each lazy module of the engine is made to import the runner, which is loaded by then anyway.
 * @type {import('esbuild').Plugin}
 */
export const wholeEngine = {
  name: 'whole-engine',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(\.|@\/)/ }, ({ kind, importer, path, resolveDir }) => {
      const isFromEngine = importer.startsWith(resolve('engine') + sep);
      if (kind !== 'dynamic-import' || !isFromEngine || path.endsWith('.json')) return undefined;
      const target = path.startsWith('@/') ? resolve(path.slice(2)) : resolve(resolveDir, path);
      return { namespace: 'lazy', path: relative('.', target) };
    });
    onLoad({ namespace: 'lazy', filter: /./ }, ({ path }) => ({
      contents: `import './engine/recipe/runner'; export * from ${JSON.stringify(`./${path}`)};`,
      resolveDir: process.cwd(),
    }));
  },
};

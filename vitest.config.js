import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    include: ['{bench,cli,components,engine,node,scripts,server,workers}/**/*.test.ts'],
    // Files share a process, so that the engine is loaded once and not for each of them.
    isolate: false,
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Generous, because it only catches a hang: no test here is about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

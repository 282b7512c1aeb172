import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js';
import { duckdbFolder } from './scripts/duckdb-files.js';

const isolation = [
  { key: 'Cross-Origin-Opener-Policy', value: 'same-origin' },
  { key: 'Cross-Origin-Embedder-Policy', value: 'require-corp' },
];

/** A static export sends no headers, so only the development server takes them from here. */
export default function config(phase) {
  return {
    ...(phase === PHASE_DEVELOPMENT_SERVER
      ? { headers: () => [{ source: '/:path*', headers: isolation }] }
      : { output: 'export' }),
    env: { DUCKDB_FOLDER: duckdbFolder },
    // `npm run typecheck` does this, for the whole project.
    typescript: { ignoreBuildErrors: true },
    devIndicators: false,
    // The development server would otherwise write an AGENTS.md into the project.
    agentRules: false,
    experimental: { agentUpgrade: false },
  };
}

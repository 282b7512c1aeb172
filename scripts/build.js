import { buildCli } from './lib/build-cli.js';

await buildCli();

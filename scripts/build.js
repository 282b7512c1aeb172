// Builds the command and the web app, each only if its sources changed. `cli` builds the command alone.
import { buildCli } from './lib/build-cli.js';
import { buildWeb } from './lib/build-web.js';
import { install } from './lib/install.js';

install();
await buildCli();
if (process.argv[2] !== 'cli') await buildWeb();

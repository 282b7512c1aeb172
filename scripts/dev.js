// Serves the app from its sources, and reloads it on change. Arguments go to `next dev`.
import { pathToFileURL } from 'node:url';
import { install } from './lib/install.js';
import { binOf, runNode } from './lib/project.js';

install();
runNode(['scripts/assets.js']);
// In this process, so that stopping it stops the server. Next would listen on every address.
process.argv.splice(2, 0, 'dev', '--hostname', '127.0.0.1');
await import(pathToFileURL(binOf('next')).href);

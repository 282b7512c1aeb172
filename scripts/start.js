// Installs, builds and serves. Arguments go to `weft serve`: npm start -- --port 8080
import { pathToFileURL } from 'node:url';
import { runNode } from './lib/project.js';

runNode(['scripts/build.js']);
// In this process, so that stopping it stops the server.
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL('dist/cli/weft.js').href);

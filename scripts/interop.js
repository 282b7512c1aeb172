// Shows that the tools that own each format read what Weft writes, and that the server's Python route works.
import { spawnSync } from 'node:child_process';
import { run, runNode } from './lib/project.js';
import { ensurePython } from './lib/python.js';
import { installOnDebian } from './lib/system.js';

if (spawnSync('dot', ['-V']).status !== 0 && !installOnDebian(['graphviz'])) {
  console.error('This needs Graphviz. Install it so that `dot` is on the PATH, and run this again.');
  process.exit(1);
}
const python = ensurePython();
runNode(['scripts/build.js']);
run(python, ['-B', '-m', 'unittest', 'discover', '-s', 'interop', '--verbose', ...process.argv.slice(2)]);

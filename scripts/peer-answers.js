// Records what NetworkX and igraph answer, so that `npm test` can compare with them and need neither.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { ensurePython } from './lib/python.js';

writeFileSync('test/fixtures/peer-answers.json', execFileSync(ensurePython(), ['interop/peer_answers.py']));

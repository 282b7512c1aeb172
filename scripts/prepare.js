// npm runs this before it packs the project or installs it from git, and both need the build. It also
// runs after a plain `npm install` in a clone, which does not: only then is no package being resolved.
import { runNode } from './lib/project.js';

const { npm_command: command, npm_package_resolved: resolved } = process.env;
if (resolved || command === 'pack' || command === 'publish') runNode(['scripts/build.js']);

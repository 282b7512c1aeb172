// npm runs this before it packs the project or installs it from git, and both need the build. It also
// runs after a plain `npm install` in a clone, which does not: only then is no package being resolved.
import { runNode } from './lib/project.js';

const { env } = process;

// npm would leave a link to its temporary clone in place of the package, delete the clone, and report success.
const isFromGit = Boolean(env._PACOTE_NO_PREPARE_);
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
if (isFromGit && isGlobal && env.npm_config_install_links !== 'true') {
  console.error('To install Weft globally from git, npm needs --install-links. Add it, and try again.');
  process.exit(1);
}

const isPacking = env.npm_command === 'pack' || env.npm_command === 'publish';
if (env.npm_package_resolved || isPacking) runNode(['scripts/build.js']);

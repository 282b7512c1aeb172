import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { run } from './project.js';

export const isRoot = process.getuid?.() === 0;

const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/**
 * Installs system packages when run as root on Debian, and says whether it did.
 * @param {string[]} packages
 */
export function installOnDebian(packages) {
  if (!isRoot || !isDebian()) return false;
  // One unreachable source fails the update, though the packages may still install.
  spawnSync('apt-get', ['update'], { stdio: 'inherit' });
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], { env });
  return true;
}

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readJson, run, runNode, TO_STDERR } from './project.js';

function requireNode() {
  const wanted = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(wanted, 'en', { numeric: true }) >= 0) return;
  console.error(`Weft needs Node ${wanted} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (folder === '' || optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === version;
  });
}

/** Installs the locked dependencies, unless they are all there. */
export function install() {
  requireNode();
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  // No dependency needs its install script. The rest undoes settings inherited from an outer npm command.
  const args = ['install', '--no-save', '--ignore-scripts', '--include=dev', '--no-global', '--no-dry-run'];
  const npm = process.env.npm_execpath ?? '';
  if (basename(npm) === 'npm-cli.js') runNode([npm, ...args], TO_STDERR);
  else run('npm', args, { ...TO_STDERR, shell: process.platform === 'win32' });
}

import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { CHROME_FLAGS } from './chrome-flags.js';

const featuresOff = (flags) => /--disable-features=(\S+)/.exec(flags)[1].split(',');

test.skipIf(process.platform === 'win32')('every feature that Playwright turns off stays off', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'weft-flags-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const executablePath = join(folder, 'browser');
  writeFileSync(executablePath, '#!/bin/sh\necho "$@" > "$0.flags"\n');
  chmodSync(executablePath, 0o755);
  await expect(chromium.launch({ executablePath })).rejects.toThrow();

  const theirs = featuresOff(readFileSync(`${executablePath}.flags`, 'utf8'));
  const ours = featuresOff(CHROME_FLAGS.join(' '));
  const isEdgeOnly = (feature) => feature.startsWith('ms');
  expect(theirs.filter((feature) => !ours.includes(feature) && !isEdgeOnly(feature))).toEqual([]);
});

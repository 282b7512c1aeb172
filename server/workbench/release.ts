import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { builtWebFolder } from '@/node/installed';
import { ApiError } from '@/server/api/wire';

/** A browser keeps the app for use offline, so its page can be older than the server, and would misread replies. */
export async function checkRelease(release: string): Promise<void> {
  const page = await readFile(join(builtWebFolder(), 'index.html'), 'utf8');
  if (page.includes(`<meta name="weft-release" content="${release}"`)) return;
  throw new ApiError(
    409,
    'The server has another version of Weft than this page. Reload, and take the update.',
  );
}

import { UsageError } from '@/cli/errors';
import { builtWebFolder } from '@/node/installed';
import { isLoopback } from '@/server/address';
import { listen } from '@/server/listen';
import type { Limits } from '@/server/settings';
import { checkTokenForNetwork, readToken } from '@/server/token';

interface Place {
  host: string;
  port?: number;
}

interface ApiFlags extends Partial<Limits> {
  tokenFile?: string;
  allowPython?: boolean;
}

function serveFiles(place: Place, flags: ApiFlags) {
  const [flag] = Object.keys(flags).map((key) => key.replace(/[A-Z]/, '-$&').toLowerCase());
  if (flag) throw new UsageError(`--${flag} is for the engine API, so it needs --data.`);
  return listen(builtWebFolder(), place);
}

async function serveData(
  place: Place,
  data: string,
  { tokenFile, allowPython = false, ...limits }: ApiFlags,
) {
  const token = await readToken(tokenFile);
  if (!isLoopback(place.host)) checkTokenForNetwork(token);
  const { openApi } = await import('@/server/api/open');
  const api = await openApi({ data, allowPython, token, limits });
  const listening = await listen(builtWebFolder(), { ...place, api });
  try {
    // A name such as localhost can be made to mean another address.
    if (!listening.onLoopback) checkTokenForNetwork(token);
  } catch (error) {
    listening.close();
    throw error;
  }
  return listening;
}

export async function serve({
  host,
  port,
  data,
  ...flags
}: Place & ApiFlags & { data?: string }): Promise<void> {
  const place = { host, port };
  const { url, onLoopback } = await (data === undefined
    ? serveFiles(place, flags)
    : serveData(place, data, flags));
  console.log(`Weft is at ${url} (Ctrl-C stops it)`);
  if (data !== undefined)
    console.log(`Its engine API, on the files in ${data}, is described at ${url}openapi.json`);
  if (!onLoopback) {
    console.error('Other machines can reach it too. Their browsers need HTTPS to use more than one thread.');
  }
}

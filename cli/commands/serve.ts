import { builtWebFolder } from '@/node/installed';
import { type ListenOptions, listen } from '@/server/listen';
import type { Limits } from '@/server/settings';

interface ServeOptions extends Pick<ListenOptions, 'host' | 'port'>, Partial<Limits> {
  data?: string;
  tokenFile?: string;
  allowPython?: boolean;
}

export async function serve({
  host,
  port,
  data,
  tokenFile,
  allowPython = false,
  ...limits
}: ServeOptions): Promise<void> {
  const api =
    data === undefined
      ? undefined
      : await (await import('@/server/api/open')).openApi({ data, allowPython, limits });
  const { url, onLoopback } = await listen(builtWebFolder(), { host, port, api });
  console.log(`Weft is at ${url} (Ctrl-C stops it)`);
  if (!onLoopback) {
    console.error('Other machines can reach it too. Their browsers need HTTPS to use more than one thread.');
  }
}

import { builtWebFolder } from '@/cli/installed';
import { type ListenOptions, listen } from '@/server/listen';

export async function serve(options: ListenOptions): Promise<void> {
  const { url, onLoopback } = await listen(builtWebFolder(), options);
  console.log(`Weft is at ${url} (Ctrl-C stops it)`);
  if (!onLoopback) {
    console.error('Other machines can reach it too. Their browsers need HTTPS to use more than one thread.');
  }
}

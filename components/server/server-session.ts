import { Cancelled, InputError } from '@/engine/core/errors';
import { formatBytes, quoted } from '@/engine/core/words';
import { MAX_FILE_BYTES, STOPPED_STATUS } from '@/engine/hosting/remote';
import { localSources, type Parcel } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import type { Files } from '@/workers/session/host';
import type { SessionCalls } from '@/workers/session/session';
import { askToSend } from './ask';
import { Channel } from './channel';
import { ServerError } from './requests';
import { isServed } from './served';

export interface ServerSession extends SessionCalls {
  /** The files at these paths with their hashes, or why each cannot be had. */
  identify(paths: string[]): Promise<(Source | string)[]>;
  /** What a bundle or a recipe file on the server holds, or nothing for any other file. */
  parcelAt(path: string): Promise<Parcel | undefined>;
  close(): void;
}

/** `hasStopped` tells a process that ended by itself from a server that is out of reach. */
export function openServerSession(onBroken: (error: Error, hasStopped: boolean) => void): ServerSession {
  const channel = new Channel((error) =>
    onBroken(error, error instanceof ServerError && error.status === STOPPED_STATUS),
  );
  const sent = new Set<string>();
  let latestRun = 0;

  /** The only way by which a file of this computer reaches the server. One that stays fails its own step. */
  async function send(sources: Source[], files: Files): Promise<void> {
    for (const source of sources) {
      const { name, sha256 = '' } = source;
      const file = files.get(sha256);
      if (!file || isServed(source) || sent.has(sha256)) continue;
      if (file.size > MAX_FILE_BYTES) {
        throw new InputError(
          `${quoted(name)} is larger than the ${formatBytes(MAX_FILE_BYTES)} that can be sent to the server.`,
        );
      }
      if (!(await askToSend({ ...source, size: file.size }))) continue;
      await channel.call('keep', [file]);
      sent.add(sha256);
    }
  }

  const sendFor = (recipe: Recipe, files: Files) => send(localSources(recipe), files);

  return {
    async run({ files, ...request }, tell) {
      const thisRun = ++latestRun;
      await sendFor(request.recipe, files);
      if (thisRun !== latestRun) throw new Cancelled();
      return channel.call('run', [request], tell);
    },
    async tryOut({ recipe, files }) {
      await sendFor(recipe, files);
      return channel.call('tryOut', [recipe]);
    },
    async preview(sources, files) {
      await send(sources, files);
      return channel.call('preview', [sources]);
    },
    async bundle(recipe, files) {
      await sendFor(recipe, files);
      return channel.call('bundle', [recipe]);
    },
    cancel() {
      latestRun++;
      return channel.call('cancel', []);
    },
    scene: (request, progress) => channel.call('scene', [request], progress),
    ask: (name, question) => channel.call('ask', [name, question]),
    identify: (paths) => channel.call('identify', [paths]),
    parcelAt: (path) => channel.call('parcelAt', [path]),
    close: () => channel.close(),
  };
}

import type { ServerResponse } from 'node:http';
import type { Engine } from '@/server/engines/engines';
import type { Download } from './engine';

/** A file from an engine, made piece by piece as the client takes it, so that the server never holds it. */
export async function streamDownload(
  engine: Engine<'recipe'>,
  download: Download,
  response: ServerResponse,
): Promise<ReadableStream<Uint8Array>> {
  const key = crypto.randomUUID();
  // An engine that has ended has no download left to end.
  response.once('close', () => engine.call('endDownload', key).catch(() => {}));
  await engine.call('startDownload', { key, download });
  // Most faults come with the first piece, while the status can still tell of them.
  let piece = await engine.call('nextPiece', key);
  return new ReadableStream({
    async pull(controller) {
      if (piece === undefined) return controller.close();
      controller.enqueue(typeof piece === 'string' ? Buffer.from(piece) : piece);
      piece = await engine.call('nextPiece', key).catch(() => {
        // A broken connection is the only way left to tell the client that the file is not whole.
        response.destroy();
        return undefined;
      });
    },
  });
}

import { createReadStream, type Stats } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { Context, Handler } from 'hono';
import { parseAccept } from 'hono/utils/accept';
import { getMimeType } from 'hono/utils/mime';
import { POLICY_HEADER, pageHeaders, WORKER_POLICY } from '@/engine/hosting/headers';

/** The build puts a hash or a version in these paths, so what they hold never changes. */
const IMMUTABLE = /^\/(_next\/static|duckdb\/[^/]+)\//;

/** How the build stores each encoding of a file, best first. */
const SUFFIXES = { br: '.br', gzip: '.gz', identity: '' };
type Encoding = keyof typeof SUFFIXES;

interface Stored {
  path: string;
  encoding: Encoding;
  stats: Stats;
}

/** The path under the folder, or nothing when the address could lead out of it or to a hidden file. */
function safePath(url: string): string | undefined {
  try {
    const path = decodeURIComponent(new URL(url).pathname);
    return /[\\:\0]|\/\./.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

function acceptedEncodings(context: Context): Encoding[] {
  const offers = parseAccept(context.req.header('Accept-Encoding') ?? '');
  const isOffered = (encoding: Encoding) => offers.some(({ type, q }) => type === encoding && q > 0);
  return [...(['br', 'gzip'] as const).filter(isOffered), 'identity'];
}

async function findStored(file: string, encodings: Encoding[]): Promise<Stored | undefined> {
  for (const encoding of encodings) {
    const path = file + SUFFIXES[encoding];
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile()) return { path, encoding, stats };
  }
}

function bodyOf(path: string): ReadableStream {
  return Readable.toWeb(createReadStream(path, { highWaterMark: 2 ** 20 })) as ReadableStream;
}

function send(context: Context, { path, encoding, stats }: Stored, isAccepted: boolean): Response {
  const tag = `W/"${stats.size.toString(36)}-${stats.ctimeMs.toString(36)}"`;
  context.header('ETag', tag);
  if (context.req.header('If-None-Match')?.includes(tag)) return context.body(null, 304);
  if (isAccepted) {
    context.header('Content-Length', String(stats.size));
    if (encoding !== 'identity') context.header('Content-Encoding', encoding);
  }
  if (context.req.method === 'HEAD') return context.body(null);
  return context.body(isAccepted ? bodyOf(path) : bodyOf(path).pipeThrough(new DecompressionStream('gzip')));
}

async function policyHeaders(file: string): Promise<Record<string, string>> {
  if (file.endsWith('.html')) return pageHeaders(await readFile(file, 'utf8'));
  return file.endsWith('.js') ? { [POLICY_HEADER]: WORKER_POLICY } : {};
}

/** Serves a static export, each file in the best encoding that the build made and the client takes. */
export function staticFiles(folder: string): Handler {
  return async (context) => {
    const path = safePath(context.req.url);
    if (path === undefined) return context.notFound();
    const accepted = acceptedEncodings(context);
    for (const name of path.endsWith('/') ? [`${path}index.html`] : [path, `${path}.html`]) {
      // The package holds its largest files only in compressed form, so gzip is the last resort.
      const stored = await findStored(join(folder, name), [...accepted, 'gzip']);
      if (!stored) continue;
      context.header('Content-Type', getMimeType(name) ?? 'application/octet-stream');
      context.header(
        'Cache-Control',
        IMMUTABLE.test(name) ? 'public, max-age=31536000, immutable' : 'no-cache',
      );
      context.header('Vary', 'Accept-Encoding');
      for (const [header, value] of Object.entries(await policyHeaders(join(folder, name))))
        context.header(header, value);
      return send(context, stored, accepted.includes(stored.encoding));
    }
    return context.notFound();
  };
}

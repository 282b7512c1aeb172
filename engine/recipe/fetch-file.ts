import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Source } from './recipe';

const MOST_GIB = 2;
const MOST_BYTES = MOST_GIB * 2 ** 30;

export type WebSource = Source & { url: string };

export const isOnWeb = (source: Source): source is WebSource => source.url !== undefined;

export interface Received {
  bytes: number;
  /** Where the server says. */
  total?: number;
}

interface Fetching {
  signal?: AbortSignal;
  report?(received: Received): void;
  /** The sentence that says what to do when the download fails. */
  advice?: string;
  /** The size that the file is known to have. The download stops as soon as it passes that. */
  size?: number;
}

export function parseAddress(typed: string): URL {
  const text = typed.trim();
  const address = /^[a-z]+:(?!\d)/i.test(text) ? text : `https://${text}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InputError('This is not a web address. It should start with https:// or http://.');
  }
  if (url.username || url.password) {
    throw new InputError('Weft sends no passwords. Download the file yourself, then open that copy.');
  }
  return url;
}

function refusal({ host }: URL, status: number, advice: string): InputError {
  if (status === 404 || status === 410) {
    return new InputError(`${host} has no file at this address (${status}). Check its spelling.`);
  }
  const cause = status === 401 || status === 403 ? 'wants you to sign in' : 'could not send the file';
  return new InputError(`${host} ${cause} (${status}). ${advice}`);
}

function fileNameOf({ pathname, hostname }: URL): string {
  const last = pathname.split('/').findLast(Boolean) ?? hostname;
  try {
    return decodeURIComponent(last).replace(/[/\\]/g, '-');
  } catch {
    return last;
  }
}

const changed = ({ href }: URL, name: string) =>
  new InputError(
    `The file at ${href} differs from the ${quoted(name)} that this analysis was made with. Ask the sender for their copy.`,
  );

/** Downloads one file, and tells the site nothing of the user: no cookies and no referrer. */
export async function fetchFile(url: URL, fetching: Fetching): Promise<File> {
  const { signal, report, size = MOST_BYTES, advice = 'Download it yourself, then drop it here.' } = fetching;
  const response = await fetch(url, { signal, credentials: 'omit', referrerPolicy: 'no-referrer' }).catch(
    () => {
      // The browser does not tell a page which of the two it was.
      throw new InputError(
        `${url.host} could not be reached, or does not let other sites read its files (CORS). ${advice}`,
      );
    },
  );
  if (!response.ok) throw refusal(url, response.status, advice);

  const total = Number(response.headers.get('Content-Length')) || undefined;
  let bytes = 0;
  const isTooLarge = () => Math.max(bytes, total ?? 0) > MOST_BYTES;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      bytes += piece.length;
      if (isTooLarge() || bytes > size) throw new Error('Too long');
      // A compressed answer grows past its stated length.
      report?.({ bytes, total: total && bytes <= total ? total : undefined });
      output.enqueue(piece);
    },
  });
  const blob = await new Response(response.body?.pipeThrough(counter)).blob().catch(() => {
    if (isTooLarge())
      throw new InputError(`Weft downloads at most ${MOST_GIB} GiB, and this file is larger. ${advice}`);
    if (bytes > size) throw changed(url, fileNameOf(url));
    throw new InputError(`The download from ${url.host} broke off. Try again.`);
  });
  if (/^\s*<(!doctype html|html)/i.test(await blob.slice(0, 256).text())) {
    throw new InputError('This address is a web page. Use the address behind its Raw or Download link.');
  }
  return new File([blob], fileNameOf(url));
}

/** Downloads a file that a recipe names, and refuses any but the one that it was made with. */
export async function fetchSource(
  source: WebSource,
  hash: (file: Blob) => Promise<string>,
  fetching: Fetching,
): Promise<File> {
  const url = parseAddress(source.url);
  const file = await fetchFile(url, { ...fetching, size: source.size });
  const sha256 = await hash(file);
  if (source.sha256 !== undefined && source.sha256 !== sha256) throw changed(url, source.name);
  return file;
}

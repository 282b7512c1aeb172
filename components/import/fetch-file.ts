import { InputError } from '@/engine/core/errors';

export interface Received {
  bytes: number;
  /** Where the server says. */
  total?: number;
}

export function parseAddress(typed: string): URL {
  const text = typed.trim();
  const address = /^[a-z]+:(?!\d)/i.test(text) ? text : `https://${text}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InputError('This is not a web address. It should start with https:// or http://.');
  }
  if (url.username || url.password) {
    throw new InputError('Weft sends no passwords. Download the file yourself, then drop it here.');
  }
  return url;
}

function refusal({ host }: URL, status: number): InputError {
  if (status === 404 || status === 410) {
    return new InputError(`${host} has no file at this address (${status}). Check its spelling.`);
  }
  const cause = status === 401 || status === 403 ? 'wants you to sign in' : 'could not send the file';
  return new InputError(`${host} ${cause} (${status}). Download it yourself, then drop it here.`);
}

function fileNameOf({ pathname, hostname }: URL): string {
  const last = pathname.split('/').findLast(Boolean) ?? hostname;
  try {
    return decodeURIComponent(last).replace(/[/\\]/g, '-');
  } catch {
    return last;
  }
}

/** Downloads one file, and tells the site nothing of the user: no cookies and no referrer. */
export async function fetchFile(
  url: URL,
  signal: AbortSignal,
  report: (received: Received) => void,
): Promise<File> {
  const response = await fetch(url, { signal, credentials: 'omit', referrerPolicy: 'no-referrer' }).catch(
    () => {
      // The browser does not tell a page which of the two it was.
      throw new InputError(
        `${url.host} could not be reached, or does not let other sites read its files (CORS). Download the file yourself, then drop it here.`,
      );
    },
  );
  if (!response.ok) throw refusal(url, response.status);

  const total = Number(response.headers.get('Content-Length')) || undefined;
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      bytes += piece.length;
      // A compressed answer grows past its stated length.
      report({ bytes, total: total && bytes <= total ? total : undefined });
      output.enqueue(piece);
    },
  });
  const blob = await new Response(response.body?.pipeThrough(counter)).blob().catch(() => {
    throw new InputError(`The download from ${url.host} broke off. Try again.`);
  });
  if (/^\s*<(!doctype html|html)/i.test(await blob.slice(0, 256).text())) {
    throw new InputError('This address is a web page. Use the address behind its Raw or Download link.');
  }
  return new File([blob], fileNameOf(url));
}

import { COMMON_HEADERS, POLICY_HEADER, pageHeaders, WORKER_POLICY } from '@/engine/hosting/headers';
import { cachePrefix, handoverCache } from '@/engine/hosting/offline';

export interface Release {
  id: string;
  /** The SHA-256 of each file, in base64, by its path under the app's address. */
  files: Record<string, string>;
}

export const PAGE = 'index.html';
const DOWNLOADS_AT_ONCE = 4;
/** These describe the transfer, and the cache holds the decoded bytes. */
const TRANSFER_HEADERS = ['Content-Encoding', 'Content-Length', 'Vary'];

async function hashOf(bytes: ArrayBuffer): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))));
}

/** The response with the headers that `weft serve` sends, which a plain host leaves out. */
function withHeaders(path: string, bytes: ArrayBuffer, sent: Headers): Response {
  const headers = new Headers(sent);
  for (const name of TRANSFER_HEADERS) headers.delete(name);
  const added: Record<string, string> = { ...COMMON_HEADERS };
  if (path === PAGE) Object.assign(added, pageHeaders(new TextDecoder().decode(bytes)));
  if (path.endsWith('.js'))
    Object.assign(added, { [POLICY_HEADER]: WORKER_POLICY, 'Content-Type': 'text/javascript' });
  if (path.endsWith('.wasm')) added['Content-Type'] = 'application/wasm';
  for (const [name, value] of Object.entries(added)) headers.set(name, value);
  // A host's own policy for the page, such as who may frame it, holds as well.
  const hostPolicy = sent.get(POLICY_HEADER);
  if (path === PAGE && hostPolicy && hostPolicy !== added[POLICY_HEADER])
    headers.append(POLICY_HEADER, hostPolicy);
  return new Response(bytes, { headers });
}

/** One release's files. Nothing enters it unless it has the hash that the build recorded. */
export class ReleaseCache {
  private readonly name: string;

  constructor(
    private readonly root: string,
    private readonly release: Release,
  ) {
    this.name = cachePrefix(root) + release.id;
  }

  /** Takes the file from the cheapest place that has the right bytes. */
  private async obtain(path: string): Promise<Response> {
    const url = this.root + path;
    const places = [
      ...(await this.otherCaches()).map(
        (cacheName) => () => caches.match(url, { cacheName, ignoreVary: true }),
      ),
      () => fetch(url, { cache: 'force-cache' }),
      () => fetch(url, { cache: 'reload' }),
    ];
    for (const place of places) {
      const response = await place();
      if (!response?.ok) continue;
      const bytes = await response.arrayBuffer();
      if ((await hashOf(bytes)) === this.release.files[path])
        return withHeaders(path, bytes, response.headers);
    }
    throw new Error(`${url} is missing, or belongs to another release.`);
  }

  private async otherCaches(): Promise<string[]> {
    return (await caches.keys()).filter(
      (name) => name.startsWith(cachePrefix(this.root)) && name !== this.name,
    );
  }

  /** Stores the whole release, or none of it. */
  async fill(): Promise<void> {
    await navigator.locks.request(handoverCache(this.root), () => {});
    const existed = await caches.has(this.name);
    const cache = await caches.open(this.name);
    const paths = Object.keys(this.release.files);
    const storeRemaining = async () => {
      for (let path = paths.pop(); path; path = paths.pop()) {
        await cache.put(this.root + path, await this.obtain(path));
      }
    };
    try {
      await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, storeRemaining));
    } catch (error) {
      paths.length = 0;
      if (!existed) await caches.delete(this.name);
      throw error;
    }
  }

  async deleteOthers(): Promise<void> {
    for (const name of await this.otherCaches()) await caches.delete(name);
  }

  async respond(path: string): Promise<Response> {
    const cache = await caches.open(this.name);
    const stored = await cache.match(this.root + path);
    if (stored) return stored;
    // Something else on this origin has cleared the cache.
    const response = await this.obtain(path);
    cache.put(this.root + path, response.clone()).catch(() => {});
    return response;
  }
}

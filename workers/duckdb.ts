/** DuckDB's own worker, which also leaves the module that it downloads for the service worker. */
import { handoverCache } from '@/engine/hosting/offline';

declare function importScripts(url: string): void;

// The name is the one thing that a worker knows before its first message, which is DuckDB's.
const root = self.name;
const download = fetch;

async function handOver(response: Response): Promise<void> {
  const name = handoverCache(root);
  await navigator.locks.request(name, async () => {
    if (await caches.has(name)) await (await caches.open(name)).put(response.url, response);
    else void response.body?.cancel();
  });
}

self.fetch = async (...request) => {
  const response = await download(...request);
  // If storage is refused, the service worker has no use for the module either.
  if (response.ok && isSecureContext) handOver(response.clone()).catch(() => {});
  return response;
};

// Given this class, DuckDB copies its module through a progress meter, which is slow and hides from the
// browser where the module came from. Without it, DuckDB warns that there is no meter.
Reflect.deleteProperty(self, 'TransformStream');
const { warn } = console;
console.warn = (...parts) => String(parts[0]).includes('without progress handler') || warn(...parts);

// When its module fails to load, DuckDB neither answers nor raises an error.
const { instantiateStreaming } = WebAssembly;
WebAssembly.instantiateStreaming = (...parts) => {
  const loading = instantiateStreaming(...parts);
  loading.catch((error) => reportError(error));
  return loading;
};

try {
  importScripts(`${root}${process.env.DUCKDB_FOLDER}/duckdb-browser-eh.worker.js`);
} catch (error) {
  // The bundler runs this file inside a promise, where a throw would never reach the worker's owner.
  reportError(error);
}

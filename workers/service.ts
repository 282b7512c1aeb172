/** The service worker. It answers for the files of one release and for nothing else. */
import { isAppPage } from '@/engine/hosting/offline';
import { PAGE, type Release, ReleaseCache } from './offline/release-cache';
import type { ServiceWorkerScope } from './offline/scope';

/** The build fills this in. */
declare const RELEASE: Release;

const worker = self as unknown as ServiceWorkerScope;
const root = worker.registration.scope;
const cache = new ReleaseCache(root, RELEASE);

function listedPath({ method, url }: Request): string | undefined {
  if (method !== 'GET' || !url.startsWith(root)) return undefined;
  const path = isAppPage(url, root) ? PAGE : url.slice(root.length).replace(/[?#].*/, '');
  return Object.hasOwn(RELEASE.files, path) ? path : undefined;
}

/** Taking over changes the release of every tab, so only the last one may ask for it. */
async function takeOver(askerId: string): Promise<boolean> {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  if (tabs.some(({ id, url }) => id !== askerId && isAppPage(url, root))) return false;
  void worker.skipWaiting();
  return true;
}

async function activate(): Promise<void> {
  // A still newer release may be filling its cache, and will tidy up in its turn.
  if (!worker.registration.installing) await cache.deleteOthers();
  await worker.clients.claim();
}

worker.addEventListener('install', (event) => event.waitUntil(cache.fill()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));

worker.addEventListener('fetch', (event) => {
  const path = listedPath(event.request);
  if (!path) return;
  const response = cache.respond(path);
  // With its cache gone and the host on another release, only the host's page can lead out of this one.
  event.respondWith(path === PAGE ? response.catch(() => leave(event.request)) : response);
});

async function leave(request: Request): Promise<Response> {
  const response = await fetch(request);
  await worker.registration.unregister();
  return response;
}

worker.addEventListener('message', (event) => {
  const answer = (value: unknown) => event.ports[0].postMessage(value);
  if (event.data === 'release') answer(RELEASE.id);
  if (event.data === 'takeOver') event.waitUntil(takeOver(event.source.id).then(answer));
});

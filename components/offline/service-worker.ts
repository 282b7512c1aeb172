import { appUrl, pageRelease } from '@/components/state/app-url';
import { engine } from '@/components/state/engine';
import { isAutomated } from '@/components/state/page-mode';
import { handoverCache, type OfflineAnswers } from '@/engine/hosting/offline';

function ask<Name extends keyof OfflineAnswers>(worker: ServiceWorker, question: Name) {
  return new Promise<OfflineAnswers[Name]>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    worker.postMessage(question, [port2]);
  });
}

/** A copy of the app in a folder above this one has a registration that also matches here. */
async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(appUrl());
  return registration?.scope === appUrl() ? registration : undefined;
}

function isWanted(): boolean {
  const isFramed = window.top !== window;
  return Boolean(pageRelease()) && 'serviceWorker' in navigator && !isAutomated() && !isFramed;
}

/** Waits for DuckDB, so that storing the rest takes nothing from the first use. */
async function registerFirst(): Promise<ServiceWorkerRegistration> {
  await caches.open(handoverCache(appUrl()));
  await engine.ready();
  return navigator.serviceWorker.register(appUrl('sw.js'));
}

/** Stores the app for use offline, and tells when a release other than this page's is ready. */
export async function keepOffline(onNewRelease: () => void): Promise<void> {
  if (!isWanted()) return;
  const existing = await ownRegistration();
  const registration = existing?.active ? existing : await registerFirst();

  async function compare(): Promise<void> {
    const newest = registration.waiting ?? registration.active;
    if (newest && (await ask(newest, 'release')) !== pageRelease()) onNewRelease();
  }
  const watch = () => registration.installing?.addEventListener('statechange', compare);
  registration.addEventListener('updatefound', watch);
  watch();
  // The browser looks for a release when a page loads, but a tab can stay open for weeks.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
  await compare();
}

/** Reloads into the new release. False when another tab still needs the old one. */
export async function reloadIntoNewRelease(): Promise<boolean> {
  const waiting = (await ownRegistration())?.waiting;
  if (!waiting) {
    location.reload();
    return true;
  }
  waiting.addEventListener('statechange', () => {
    if (waiting.state === 'activated') location.reload();
  });
  return ask(waiting, 'takeOver');
}

/** What the page, the service worker and DuckDB's worker agree on. `root` is the app's address. */

/** Caches belong to a whole origin, which can hold several copies of the app. An address has no spaces. */
export const cachePrefix = (root: string): string => `weft ${root} `;

/**
 * On a first visit DuckDB is fetched before there is a service worker, and is too large for some HTTP caches.
 * It is left in this cache, if the page has made it, under a lock of the same name.
 */
export const handoverCache = (root: string): string => `${cachePrefix(root)}handover`;

export const isAppPage = (url: string, root: string): boolean =>
  [root, `${root}index.html`].includes(url.replace(/[?#].*/, ''));

/** The page's questions to a service worker, and their answers. */
export interface OfflineAnswers {
  release: string;
  /** False while another tab still runs the old release. */
  takeOver: boolean;
}

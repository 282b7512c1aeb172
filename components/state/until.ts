interface Watched {
  subscribe(listener: () => void): () => void;
}

/** Resolves once `isMet`, which is asked now and after each change of the store, or else after `ms`. */
export function until(store: Watched, isMet: () => boolean, ms?: number): Promise<void> {
  return new Promise((resolve) => {
    const stop = store.subscribe(() => isMet() && finish());
    const timer = ms === undefined ? undefined : setTimeout(finish, ms);
    function finish() {
      stop();
      clearTimeout(timer);
      resolve();
    }
    if (isMet()) finish();
  });
}

/** The browser's store as JSON, read and written without any of the app's code. Bytes are in base 64. */
export function dumpStore(page) {
  return page.evaluate(async () => {
    const result = <Result>(request: IDBRequest<Result>) =>
      new Promise<Result>((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('weft'));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      const entries = values.map((value, index) =>
        value instanceof ArrayBuffer
          ? { key: keys[index], bytes: btoa(String.fromCharCode(...new Uint8Array(value))) }
          : { key: keys[index], value },
      );
      stores[name] = { keyPath: store.keyPath, entries };
    }
    database.close();
    return { version: database.version, stores };
  });
}

export function loadStore(page, dump) {
  return page.evaluate(
    ({ version, stores }) =>
      new Promise((resolve, reject) => {
        const request = indexedDB.open('weft', version);
        request.onupgradeneeded = () => {
          for (const name of Object.keys(stores)) {
            const { keyPath, entries } = stores[name];
            const store = request.result.createObjectStore(name, { keyPath });
            for (const { key, value, bytes } of entries) {
              const stored = value ?? Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)).buffer;
              store.put(stored, keyPath ? undefined : key);
            }
          }
        };
        request.onsuccess = () => resolve(request.result.close());
        request.onerror = () => reject(request.error);
      }),
    dump,
  );
}

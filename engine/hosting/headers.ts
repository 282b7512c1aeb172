/** A worker takes its policy from its own script's response. Under this one it can reach no other origin. */
export const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";

export const POLICY_HEADER = 'Content-Security-Policy';

export const COMMON_HEADERS = {
  // Browsers allow shared memory, and so the worker pool, only in a page that these two isolate.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** What a page needs besides. Its policy names its inline scripts, so the build writes that into it. */
export function pageHeaders(html: string): Record<string, string> {
  const policy = /<meta http-equiv="Content-Security-Policy" content="([^"]+)"/.exec(html)?.[1];
  return {
    // A site that is itself isolated can embed only a page that says this.
    'Cross-Origin-Resource-Policy': 'cross-origin',
    ...(policy && { [POLICY_HEADER]: policy }),
  };
}

// Next writes addresses from the root of the host. This makes its page work from any folder, under a strict policy.
import { createHash } from 'node:crypto';

const INLINE_SCRIPT = /<script[^>]*>(.*?)<\/script>/gs;
const CHUNK_SCRIPT = /<script src="\/(_next\/[^"]+)"([^>]*)><\/script>/g;
const CHARSET = '<meta charSet="utf-8"/>';

/**
 * Turbopack knows a chunk by the exact text of its address, and passes that on to workers, where a relative
 * one would mean something else. So the page adds its scripts once it knows where it is.
 * @param {string[]} chunks
 */
const startScript = (chunks) => `{
  const { origin, pathname, search, hash } = location;
  if (!/(\\/|\\.html)$/.test(pathname)) history.replaceState(null, '', origin + pathname + '/' + search + hash);
  self.WEFT_ROOT = new URL('.', location.href).href;
  self.TURBOPACK_CHUNK_BASE_PATH = WEFT_ROOT + '_next/';
  for (const chunk of ${JSON.stringify(chunks)}) {
    const script = document.createElement('script');
    script.src = WEFT_ROOT + chunk;
    script.setAttribute('async', '');
    document.head.append(script);
  }
  document.currentScript.remove();
}`;

/** @param {string} html */
function policyOf(html) {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].map(
    ([, script]) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  return [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.join(' ')}`,
    // The editor, the charts and the dialogs write style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    // For opening a URL, which the user is asked about.
    "connect-src 'self' https: http:",
    "worker-src 'self'",
    // For the report's preview.
    'frame-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** @param {string} exported */
export function portablePage(exported) {
  if (!exported.includes(CHARSET))
    throw new Error('The exported page has no charset to put its policy after.');
  const chunks = [...exported.matchAll(CHUNK_SCRIPT)]
    .filter(([, , attributes]) => !attributes.includes('noModule'))
    .map(([, chunk]) => chunk);
  const html = exported
    .replace(CHUNK_SCRIPT, '')
    // React's data, which stands in string literals.
    .replace(/\\"\/(_next\/[^"\\]+\.js)/g, '\\""+WEFT_ROOT+"$1')
    .replace(/"\/(_next\/|icon\.svg)/g, '"$1')
    .replace(CHARSET, () => `${CHARSET}<script>${startScript(chunks)}</script>`);
  const policy = `<meta http-equiv="Content-Security-Policy" content="${policyOf(html)}"/>`;
  return html.replace(CHARSET, `${CHARSET}${policy}<meta name="weft-release" content=""/>`);
}

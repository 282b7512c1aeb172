import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { READ_OPTIONS } from '@/engine/formats/options';

export interface Encoding {
  /** A `TextDecoder` label. */
  label: string;
  /** Whether the file says so. If not, UTF-8 is only a first try. */
  stated: boolean;
}

function markedOrder(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  return head[0] === 0xfe && head[1] === 0xff ? 'utf-16be' : undefined;
}

function utf16Order(head: Uint8Array): string | undefined {
  // Without a mark, separators and digits give it away: their other byte is zero.
  const zeros = [0, 0];
  for (let index = 0; index < head.length; index++) if (head[index] === 0) zeros[index % 2]++;
  if (Math.max(...zeros) < head.length / 20 || Math.min(...zeros) > Math.max(...zeros) / 4) return undefined;
  if (zeros[0] === zeros[1]) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function declaredInXml(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // Tools declare these whatever they go on to write, so the bytes decide.
  if (!label || /^(utf|(us-)?ascii)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function chosenEncoding(label: string): string {
  try {
    return new TextDecoder(label.replace(/^(utf)_?(8|16)/i, '$1-$2').replace(/-sig$/i, '')).encoding;
  } catch {
    const known = READ_OPTIONS.encoding.choices?.map(({ value }) => String(value)) ?? [];
    const hint = suggestion(label, known) || ` Weft reads ${known.join(', ')}.`;
    throw new InputError(`There is no encoding ${quoted(label)}.${hint}`);
  }
}

/** A byte-order mark outranks even the user's choice, as it does in a browser. */
export function detectEncoding(head: Uint8Array, choice?: string): Encoding {
  const chosen = choice && chosenEncoding(choice);
  const label = markedOrder(head) ?? chosen ?? utf16Order(head) ?? declaredInXml(head);
  return { label: label ?? 'utf-8', stated: label !== undefined };
}

/** Whether decoded text has the control characters that no text file has. */
export function looksBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\t\n\v\f\r\x80-\x9f]/gu)?.length ?? 0;
  return text.includes('\0') || controls > 2 + text.length / 50;
}

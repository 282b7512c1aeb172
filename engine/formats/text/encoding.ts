export interface Encoding {
  /** A `TextDecoder` label. */
  label: string;
  /** Whether the file says so. If not, UTF-8 is only a first try. */
  stated: boolean;
}

function utf16Order(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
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

export function detectEncoding(head: Uint8Array): Encoding {
  const hasUtf8Mark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  const label = hasUtf8Mark ? 'utf-8' : (utf16Order(head) ?? declaredInXml(head));
  return { label: label ?? 'utf-8', stated: label !== undefined };
}

/** Western text has an accented letter here and there, while Cyrillic words consist of high bytes. */
export function guessCodePage(bytes: Uint8Array): string {
  let high = 0;
  let inRuns = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] < 0xc0) continue;
    high++;
    if (bytes[index - 1] >= 0xc0 && bytes[index - 2] >= 0xc0) inRuns++;
  }
  return inRuns > high / 4 ? 'windows-1251' : 'windows-1252';
}

/** Whether decoded text has the control characters that no text file has. */
export function looksBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\t\n\v\f\r\x80-\x9f]/gu)?.length ?? 0;
  return text.includes('\0') || controls > 2 + text.length / 50;
}

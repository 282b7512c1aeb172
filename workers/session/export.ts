import { Zip, ZipDeflate } from 'fflate';
import { writerFor } from '@/engine/formats/write';
import type { View } from '@/engine/scene/view';
import type { Current } from './current';
import { blobOf, type FileRequest, filePieces } from './output';

const MOST_DOT_LINES = 3000;
const MOST_DOT_CHARACTERS = 400_000;

async function zipped(current: Current, request: FileRequest, names: string[]): Promise<Blob> {
  const parts: Blob[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    parts.push(blobOf(bytes));
  });
  for (const name of names) {
    const member = new ZipDeflate(name, { level: 1 });
    zip.add(member);
    for await (const piece of await filePieces(current, { ...request, name })) {
      member.push(typeof piece === 'string' ? new TextEncoder().encode(piece) : piece);
    }
    member.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(parts, { type: 'application/zip' });
}

/** One file to download: a zip, where the format is made of several. */
export async function exportFile(current: Current, request: FileRequest) {
  // A title may hold anything, and a slash would make a folder in the zip.
  const name = request.name.replace(/[/\\]/g, '-');
  const writer = writerFor(name);
  const names = writer.fileSet?.(name) ?? [name];
  if (names.length > 1) {
    return { name: name.replace(/[^.]*$/, 'zip'), blob: await zipped(current, request, names) };
  }
  // A blob for each piece, which the browser can keep on disk.
  const parts: Blob[] = [];
  for await (const piece of await filePieces(current, request)) parts.push(blobOf(piece));
  return { name, blob: new Blob(parts, { type: writer.mimeType }) };
}

/** As much of the graph's DOT as a page can show. */
export async function dotText(current: Current, view: View) {
  let written = '';
  for await (const piece of await filePieces(current, { name: 'graph.dot', view })) {
    written += piece;
    if (written.length > MOST_DOT_CHARACTERS) break;
  }
  const lines = written
    .slice(0, MOST_DOT_CHARACTERS)
    .split('\n', MOST_DOT_LINES + 1)
    .slice(0, -1);
  const text = `${lines.join('\n')}\n`;
  return {
    text,
    lineCount: lines.length,
    isWhole: text === written && written.length <= MOST_DOT_CHARACTERS,
  };
}

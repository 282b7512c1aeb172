import { InputError } from '@/engine/core/errors';
import { type Job, phase } from '@/engine/core/job';
import { FORMATS } from '@/engine/formats/catalogue';
import type { InputFile } from '@/engine/formats/source-file';
import { bytesOf, hasSignature } from './bytes';
import { chooseFiles, isPaperwork } from './choose';
import { type Entry, isHidden } from './entry';
import { Expansion, type Packed } from './expansion';
import { gunzip } from './gzip';
import { isTarHeader, listTar, tarEntries } from './tar';
import { isZip, listZip } from './zip';

/** A tar.gz counts as two. */
const DEEPEST_NESTING = 5;

const TELLING_ENTRIES = 32;

type Wrapping = 'gzip' | 'zip' | 'tar';

export async function wrappingOf(blob: Blob): Promise<Wrapping | undefined> {
  const head = await bytesOf(blob, 0, 512);
  if (hasSignature(head, '\x1f\x8b\x08')) return 'gzip';
  if (isZip(head)) return 'zip';
  return isTarHeader(head) ? 'tar' : undefined;
}

/** The folders that all paths start with, which tell nothing. */
function commonFolder(paths: readonly string[]): string {
  let folder = paths[0]?.replace(/[^/]*$/, '') ?? '';
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

const isOfficeDocument = (entries: readonly Entry[]) =>
  entries.some(({ path }) => path === '[Content_Types].xml' || path === 'META-INF/manifest.xml');

async function isOneFormat(tar: Packed): Promise<boolean> {
  const paths: string[] = [];
  for await (const { path } of tarEntries(tar, { mayLackEnd: true })) {
    if (!isHidden(path) && !isPaperwork(path)) paths.push(path);
    if (paths.length === TELLING_ENTRIES) break;
  }
  return FORMATS.some((format) => format.ownsArchive?.(paths));
}

async function open(packed: Packed, depth: number, notes: string[]): Promise<InputFile[]> {
  const { name, blob } = packed;
  const itself = [{ name, blob, options: {} }];
  const wrapping = await wrappingOf(blob);
  if (!wrapping) return itself;
  if (depth === DEEPEST_NESTING) {
    throw new InputError(
      `${name} is an archive inside ${DEEPEST_NESTING} others, which is too deep to unpack.`,
    );
  }
  const descend = (innerName: string, inner: Blob, packedSize: number) => {
    const density = packed.density * Math.min(1, packedSize / (inner.size || 1));
    return open({ ...packed, name: innerName, blob: inner, density }, depth + 1, notes);
  };
  if (wrapping === 'gzip') {
    const innerName = name.replace(/\.tgz$/i, '.tar').replace(/(?<=.)\.gz(ip)?$/i, '');
    return descend(innerName, await gunzip(packed), blob.size);
  }

  if (wrapping === 'tar' && (await isOneFormat(packed))) return itself;
  const all = await (wrapping === 'zip' ? listZip(packed) : listTar(packed));
  if (isOfficeDocument(all)) return itself;
  const entries = all.filter(({ path }) => !isHidden(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const folder = commonFolder(entries.map(({ path }) => path));
  const files: InputFile[] = [];
  const paperwork: string[] = [];
  for (const entry of entries) {
    const innerName = entry.path.slice(folder.length);
    if (isPaperwork(innerName)) paperwork.push(innerName);
    else files.push(...(await descend(innerName, await entry.open(), entry.packedSize)));
  }
  return chooseFiles(name, files, paperwork, notes);
}

/** The files themselves, with each archive replaced by what it holds. `notes` is told what was left out. */
export async function unwrap(inputs: InputFile[], job: Job, notes: string[] = []): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const [index, input] of inputs.entries()) {
    const expansion = new Expansion(input, phase(job, index / inputs.length, (index + 1) / inputs.length));
    const inner = await open({ name: input.name, blob: input.blob, expansion, density: 1 }, 0, notes);
    for (const { name, blob } of inner) files.push(blob === input.blob ? input : { ...input, name, blob });
  }
  return files;
}

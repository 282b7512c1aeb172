import { notify } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';

const MOST_FILES = 1000;

/** A file, and its path from the folder that was given. */
interface Found {
  path: string;
  file: File;
}

function checkCount({ length }: Found[]): void {
  if (length > MOST_FILES) {
    throw new InputError(`This folder holds over ${MOST_FILES} files. Choose the graph's own files instead.`);
  }
}

/** A folder gives the files that it would as a zip. */
async function graphFilesOf(folder: string, found: Found[]): Promise<File[]> {
  checkCount(found);
  // On demand, since it brings every format's code with it.
  const { chooseFiles, isPaperwork } = await import('@/engine/formats/archives/choose');
  const { isHidden } = await import('@/engine/formats/archives/entry');
  const visible = found.filter(({ path }) => !isHidden(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const paperwork = visible.map(({ path }) => path).filter(isPaperwork);
  const inputs = visible
    .filter(({ path }) => !isPaperwork(path))
    .map(({ file }) => ({ name: file.name, blob: file, options: {} }));
  const notes: string[] = [];
  const chosen = await chooseFiles(folder, inputs, paperwork, notes);
  // After the opening has begun, which clears any notice.
  if (notes.length > 0) setTimeout(() => notify({ tone: 'info', text: notes.join(' ') }));
  return chosen.map(({ blob }) => blob);
}

export function filesOfChosenFolder(all: File[]): Promise<File[]> {
  const [folder] = all[0].webkitRelativePath.split('/');
  return graphFilesOf(
    folder,
    all.map((file) => ({ path: file.webkitRelativePath.slice(folder.length + 1), file })),
  );
}

async function gather(entry: FileSystemEntry, found: Found[]): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    found.push({ path: entry.fullPath.slice(1), file });
    return checkCount(found);
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = () =>
    new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const inner of batch) if (!inner.name.startsWith('.')) await gather(inner, found);
  }
}

/** Dropped files, or those inside a dropped folder. Call it during the event, after which the drop is gone. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const folder = entries.find((entry) => entry.isDirectory);
  if (!folder) return [...files];
  const found: Found[] = [];
  for (const entry of entries) await gather(entry, found);
  return graphFilesOf(folder.name, found);
}

import { InputError } from '@/engine/core/errors';
import { stopIfCancelled } from '@/engine/core/job';
import { countOf, quoted } from '@/engine/core/words';
import { isHidden } from '@/engine/formats/archives/entry';
import { tarEntries } from '@/engine/formats/archives/tar';
import type { Reading } from '@/engine/formats/format';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Item } from '@/engine/toolkits/factors/item';
import { byLabel, isLandmark } from '@/engine/toolkits/factors/item';
import { storeItems } from '@/engine/toolkits/factors/store-items';
import { objectOf, parseJson } from './json';
import { unpack } from './unpack';

const MOST_FILES = 1_000_000;
const LARGEST_FILE = 2 ** 26;
const ITEM_PATH = /(?:^|\/)(variable|factor)s\/[^/]+\.json$/;

function checkLabels(fileName: string, items: readonly Item[]): void {
  const kinds = new Map<string, Item['kind']>();
  for (const { id, kind } of items) {
    if (kinds.has(id)) throw new InputError(`${fileName} has the label ${quoted(id)} twice.`);
    kinds.set(id, kind);
  }
  for (const { id, variables } of items) {
    const missing = variables?.find((variable) => kinds.get(variable) !== 'variable');
    if (variables?.length === 0) throw new InputError(`${fileName}: factor ${quoted(id)} has no variables.`);
    if (missing !== undefined) {
      throw new InputError(
        `${fileName} lacks the variable ${quoted(missing)}, which factor ${quoted(id)} needs.`,
      );
    }
  }
}

export async function readArchive(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const items: Item[] = [];
  const files: [string, string][] = [];
  const leftOut: string[] = [];
  let bytesRead = 0;
  for await (const { path, packedSize, open } of tarEntries(file, { most: MOST_FILES, mayLackEnd: true })) {
    stopIfCancelled(job.signal);
    bytesRead += packedSize;
    job.progress(bytesRead / file.blob.size);
    if (isHidden(path)) continue;
    if (!path.endsWith('.json')) {
      leftOut.push(path);
      continue;
    }
    const place = `${file.name}: ${path}`;
    if (packedSize > LARGEST_FILE) throw new InputError(`${place} is larger than 64 MiB.`);
    const record = await (await open()).text();
    const kind = ITEM_PATH.exec(path)?.[1] as Item['kind'] | undefined;
    if (kind) items.push({ ...unpack(objectOf(parseJson(record, place)), kind, place), record });
    else files.push([path.slice(path.lastIndexOf('/') + 1), record]);
  }
  if (leftOut.length > 0) {
    sink.warnings.push(
      `${file.name}: left out ${countOf(leftOut.length, 'file')} other than JSON, starting with ${quoted(leftOut[0])}.`,
    );
  }
  const rank = (item: Item) => (item.kind === 'factor' ? 2 : Number(isLandmark(item)));
  items.sort((one, other) => rank(one) - rank(other) || byLabel(one.id, other.id));
  checkLabels(file.name, items);
  await storeItems(sink, file.name, items, { archive: files });
}

import { InputError } from '@/engine/core/errors';
import { plainText } from '@/engine/formats/json/value';
import { openFiles } from '@/engine/formats/load';
import { stageRowsToJoin } from '@/engine/formats/tables/rows-to-join';
import type { Assembly } from '@/engine/store/assemble';
import type { DatabaseFolder } from './database-folder';
import { holdsDocuments, stageDocuments } from './documents';
import type { Rows } from './rows';

export async function readCollection(
  folder: DatabaseFolder,
  fileName: string,
  assembly: Assembly,
): Promise<Rows> {
  const input = { ...(await folder.open(fileName)), options: { header: true, sheet: 1 } };
  const files = await openFiles([input], assembly.job);
  if (files.length !== 1) throw new InputError(`${fileName} must hold exactly one table.`);
  const [file] = files;
  if (holdsDocuments(file.name)) return stageDocuments(file, plainText, assembly);
  const remarks = { notes: [], warnings: [] };
  const { table, staged } = await stageRowsToJoin(
    { ...input, name: file.name, blob: file.blob },
    { ...assembly, remarks },
  );
  // An empty collection is ordinary.
  if (table.sample.length > 0) assembly.remarks.warnings.push(...remarks.warnings);
  return { title: fileName, table: staged.table, columns: staged.attributes };
}

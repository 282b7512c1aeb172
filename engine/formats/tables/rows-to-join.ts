import { InputError } from '@/engine/core/errors';
import { detectFormats } from '@/engine/formats/detect';
import { openFiles } from '@/engine/formats/load';
import { Sink } from '@/engine/formats/sink';
import type { InputFile } from '@/engine/formats/source-file';
import type { Assembly } from '@/engine/store/assemble';
import { stageTable } from './read';

/** Stages a file's one table with every column as an attribute, since its key is yet to be chosen. */
export async function stageRowsToJoin(input: InputFile, { store, job, remarks }: Assembly) {
  const files = await openFiles([{ ...input, options: { ...input.options, role: 'nodes' } }], job);
  const [{ file, reader }, ...otherFiles] = detectFormats(files);
  if (!reader.tables)
    throw new InputError(`${file.name} is ${reader.title}, and only a table can be joined.`);
  const [table, ...otherTables] = await reader.tables(file, job);
  if (!table || otherFiles.length + otherTables.length > 0) {
    throw new InputError(
      `${input.name} must hold exactly one table to be joined. Of a workbook, choose a sheet.`,
    );
  }
  const sink = new Sink(store);
  const staged = await stageTable(table, { role: 'nodes', keys: [] }, sink, job);
  remarks.warnings.push(...sink.warnings, ...file.warnings());
  return { table, staged };
}

import { matchFormats } from '@/engine/formats/detect';
import { stemOf } from '@/engine/formats/format';
import { loadGraph } from '@/engine/formats/load';
import { type InputFile, SourceFile } from '@/engine/formats/source-file';
import type { Assembly } from '@/engine/store/assemble';
import type { DatabaseFolder } from '@/server/analytics/collections/database-folder';
import type { LoadRequest } from '@/server/analytics/requests';
import { wantedAttributes } from './attributes';
import { type Loaded, withTypes } from './loaded';

/** The file with this name or stem, and those that its format keeps beside it. */
async function filesOf(folder: DatabaseFolder, name: string): Promise<InputFile[]> {
  const { fileNames } = folder;
  const names = fileNames.includes(name)
    ? [name]
    : fileNames.filter((file) => stemOf(file.replace(/\.(tar\.)?gz$/i, '')) === name);
  const named = await Promise.all(names.map(async (file) => SourceFile.open(await folder.open(file))));
  const [main, ...others] = matchFormats(named);
  if (!main) throw folder.missing('graph file', name);
  if (others.length > 0) throw folder.ambiguous(name, names);
  const beside = main.reader?.filesBeside?.(main.file, fileNames) ?? [];
  return Promise.all([...new Set([...names, ...beside])].map((file) => folder.open(file)));
}

/** A graph file keeps its ids, its direction and all its columns. */
export async function loadFile(
  folder: DatabaseFolder,
  request: LoadRequest,
  { store, job, remarks }: Assembly,
): Promise<Loaded> {
  const { graph, warnings } = await loadGraph(await filesOf(folder, request.graph_name), store, job);
  remarks.warnings.push(...warnings);
  const attributes = new Map(graph.columns.nodes.map((column) => [column.name, column]));
  return withTypes({ graph, attributes }, wantedAttributes(request));
}

import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { delimitedTables } from '@/engine/formats/csv/read';
import { extensionOf, type Reading, stemOf } from '@/engine/formats/format';
import { missingFiles } from '@/engine/formats/properties';
import { SourceFile } from '@/engine/formats/source-file';
import type { Table } from '@/engine/formats/tables/table';
import { KEY_NAMES, type Side } from '@/engine/store/columns';
import { countRows } from '@/engine/store/numbering';
import { type Description, descriptionOf, statedName } from './description';

function headerOf(side: Side, description: Description, { sample }: Table): string[] {
  const listed = description.get(`${side === 'nodes' ? 'vertex' : 'edge'}-properties.names`);
  const names = listed ? listed.split(/\s*,\s*/) : [];
  if (side === 'edges' && !names.includes('weight') && sample.some(({ cells }) => cells.length > 2)) {
    names[Math.max(0, names.indexOf(description.get('sssp.weight-property') ?? ''))] = 'weight';
  }
  return [...KEY_NAMES[side], ...names];
}

function directionOf(file: SourceFile, description: Description): boolean | undefined {
  const stated = description.get('directed')?.toLowerCase();
  if (stated === undefined || stated === 'true' || stated === 'false')
    return stated ? stated === 'true' : undefined;
  throw new InputError(
    `${file.name} says that directed is ${quoted(stated)}, which is neither true nor false.`,
  );
}

/** The counts are only "for reporting", so a shortfall is an error only if the last line is unfinished too. */
async function checkCount(file: SourceFile, found: number, declared: number, { sink }: Reading) {
  if (found === declared || Number.isNaN(declared) || sink.limit.isExceeded) return;
  const mismatch = `${countOf(found, 'row')}, while its description says ${formatNumber(declared)}`;
  if (found < declared && (await file.blob.slice(-1).text()) !== '\n') {
    throw new InputError(`${file.name} is cut short: it has ${mismatch}.`);
  }
  sink.warnings.push(`${file.name} has ${mismatch}.`);
}

async function readPart(part: SourceFile, side: Side, description: Description, reading: Reading) {
  const { sink } = reading;
  const options = { separator: ' ', header: false, ...part.options, role: side };
  const file = await SourceFile.open({ name: part.name, blob: part.blob, options });
  const declared = Number(description.get(side === 'nodes' ? 'meta.vertices' : 'meta.edges'));
  if (file.blob.size === 0) return checkCount(file, 0, declared, reading);
  const [table] = await delimitedTables(file, reading.job);
  sink.tables.push(table);
  const { stage } = table;
  table.header ??= headerOf(side, description, table);
  table.stage = async (into, ...rest) => {
    const numbered = await stage?.(into, ...rest);
    const found = numbered?.sources.length ?? (await countRows(sink.store, into.name));
    await checkCount(file, found, declared, reading);
    return numbered;
  };
  return table;
}

export async function readGraphalytics(file: SourceFile, reading: Reading): Promise<void> {
  const { sink, companions } = reading;
  const files = [file, ...companions];
  const properties = files.find((other) => descriptionOf(other).size > 0);
  const description = descriptionOf(properties ?? file);
  const [vertices, edges] = (['vertex', 'edge'] as const).map((part) => {
    const name = statedName(file, description, part) ?? `${stemOf(file.name)}.${part[0]}`;
    const found =
      files.find((other) => other.name === name) ??
      files.find((other) => extensionOf(other.name) === part[0]);
    return { name, found };
  });
  const missing = [vertices, edges].filter(({ found }) => !found).map(({ name }) => name);
  if (!edges.found || (properties && !vertices.found))
    throw missingFiles(file, 'Graphalytics graph', missing);
  if (!properties) {
    const wanted = [...missing, `${stemOf(file.name)}.properties`].join(' and ');
    const gain = vertices.found ? 'direction' : 'isolated nodes and direction';
    sink.warnings.push(`If ${edges.found.name} is from Graphalytics, add ${wanted} for its ${gain}.`);
  }
  if (edges.found.blob.size === 0 && !vertices.found?.blob.size && !properties) {
    throw new InputError(`${edges.found.name} is empty.`);
  }

  const directed = directionOf(properties ?? file, description);
  if (vertices.found) await readPart(vertices.found, 'nodes', description, reading);
  const table = await readPart(edges.found, 'edges', description, reading);
  if (table) table.directed = directed ?? table.directed;
  else {
    await sink.addRecords(edges.name, async (records) => {
      records.directed = directed;
    });
  }
}

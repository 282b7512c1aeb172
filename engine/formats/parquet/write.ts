import type { SchemaElement } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { tableSide, type WriteRequest } from '@/engine/formats/format';
import { valueText } from '@/engine/formats/values';
import { type ColumnType, KEY_NAMES } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { scanRows } from '@/engine/store/rows';
import { DIRECTED_KEY } from './columns';

const ELEMENTS: Record<ColumnType, Omit<SchemaElement, 'name'>> = {
  text: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  integer: { type: 'INT64' },
  number: { type: 'DOUBLE' },
  boolean: { type: 'BOOLEAN' },
  list: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
};

function stored(value: Value, type: ColumnType) {
  if (value === null) return null;
  if (type === 'integer') return BigInt(value as number | string);
  return type === 'text' || type === 'list' ? valueText(value) : value;
}

/** One row group for each batch of rows, handed on as soon as it is written. */
export async function* writeParquet(graph: Graph, { fileName }: WriteRequest): AsyncGenerator<Uint8Array> {
  const side = tableSide(fileName);
  const columns = [
    ...KEY_NAMES[side].map((name) => ({ name, type: 'text' as const })),
    ...graph.columns[side],
  ];
  const schema: SchemaElement[] = [
    { name: 'root', num_children: columns.length },
    ...columns.map(({ name, type }) => ({ name, repetition_type: 'OPTIONAL' as const, ...ELEMENTS[type] })),
  ];
  const writer = new ByteWriter();
  const kvMetadata = [{ key: DIRECTED_KEY, value: String(graph.topology.directed) }];
  const parquet = new ParquetWriter({ writer, schema, kvMetadata });
  function take(): Uint8Array {
    const bytes = writer.getBytes().slice();
    writer.index = 0;
    return bytes;
  }
  for await (const rows of scanRows(graph, side)) {
    const columnData = columns.map(({ name, type }, at) => ({
      name,
      data: rows.map((cells) => stored(cells[at], type)),
    }));
    await parquet.write({ columnData, rowGroupSize: rows.length });
    yield take();
  }
  await parquet.finish();
  yield take();
}

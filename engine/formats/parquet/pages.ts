import type { ColumnMetaData, Compressors, RowGroup, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { runChecker } from './runs';

const isCount = (value: unknown, most: number) =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;

/** Node ends the whole process when a blob is sliced at something that is not an integer. */
export async function sliceOf(blob: Blob, start: number, end = blob.size): Promise<ArrayBuffer> {
  if (!isCount(start, blob.size) || !Number.isInteger(end)) throw new Error('it points outside itself');
  return blob.slice(start, end).arrayBuffer();
}

function checkChunk(view: DataView, chunk: ColumnMetaData, checkRuns: ReturnType<typeof runChecker>): void {
  const reader = { view, offset: 0 };
  for (let left = Number(chunk.num_values); left > 0; ) {
    const header = parquetHeader(reader);
    const { data_page_header: v1, data_page_header_v2: v2, dictionary_page_header: dictionary } = header;
    const size = header.uncompressed_page_size;
    const values = (v1 ?? v2)?.num_values ?? 0;
    const levels = v2 ? [v2.definition_levels_byte_length, v2.repetition_levels_byte_length] : [];
    const isSound =
      (v1 ?? v2 ?? dictionary)?.encoding !== undefined &&
      isCount(header.compressed_page_size, view.byteLength - reader.offset) &&
      isCount(size, Number(chunk.total_uncompressed_size)) &&
      isCount(values, left) &&
      isCount(v2 ? v2.num_nulls : 0, values) &&
      [dictionary?.num_values ?? 0, ...levels].every((count) => isCount(count, 8 * size));
    if (!isSound) throw new Error('the header of a page is impossible');
    checkRuns(header, new Uint8Array(view.buffer, reader.offset, header.compressed_page_size));
    reader.offset += header.compressed_page_size;
    left -= values;
  }
}

/** hyparquet believes what a page says of itself, and a false count can keep it busy for ever. */
export async function checkPages(
  blob: Blob,
  { columns }: RowGroup,
  schema: SchemaElement[],
  compressors: Compressors,
): Promise<void> {
  for (const { meta_data: chunk } of columns) {
    if (!chunk) continue;
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const bytes = await sliceOf(blob, start, start + Number(chunk.total_compressed_size));
    checkChunk(new DataView(bytes), chunk, runChecker(schema, chunk, compressors));
  }
}

/** Checks the run-length encoded parts of a page. hyparquet writes out a run in full, however long. */
import type { ColumnMetaData, Compressors, DataReader, PageHeader, SchemaElement } from 'hyparquet';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel, getSchemaPath } from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';

/** Writers fill up their last run to a block of their own size. */
const MOST_PADDING = 2 ** 16;
const LENGTH_BYTES = 4;
const IN_RUNS = ['PLAIN_DICTIONARY', 'RLE_DICTIONARY', 'RLE'];

const readerOf = (bytes: Uint8Array, offset = 0): DataReader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength),
  offset,
});

function checkRuns(reader: DataReader, bitWidth: number, valueCount: number): void {
  for (let left = valueCount; left > 0 && reader.offset < reader.view.byteLength; ) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = header % 2 === 1;
    const length = (header >>> 1) * (isPacked ? 8 : 1);
    if (length > left + MOST_PADDING) throw new Error('a run of values is longer than its page');
    reader.offset += Math.ceil(((isPacked ? length : 1) * bitWidth) / 8);
    left -= length;
  }
}

export function runChecker(schema: SchemaElement[], chunk: ColumnMetaData, compressors: Compressors) {
  const path = getSchemaPath(schema, chunk.path_in_schema);
  const levelWidths = [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)].map(
    (level) => 32 - Math.clz32(level),
  );
  const unpack = (bytes: Uint8Array, size: number) => decompressPage(bytes, size, chunk.codec, compressors);

  function checkValues(bytes: Uint8Array, count: number): void {
    if (chunk.type === 'BOOLEAN') checkRuns(readerOf(bytes, LENGTH_BYTES), 1, count);
    else checkRuns(readerOf(bytes, 1), bytes[0], count);
  }

  return (header: PageHeader, stored: Uint8Array): void => {
    const { data_page_header: v1, data_page_header_v2: v2, uncompressed_page_size: size } = header;
    if (v1) {
      const page = unpack(stored, size);
      let start = 0;
      for (const width of levelWidths.filter(Boolean)) {
        checkRuns(readerOf(page, start + LENGTH_BYTES), width, v1.num_values);
        start += LENGTH_BYTES + readerOf(page).view.getUint32(start, true);
      }
      if (IN_RUNS.includes(v1.encoding)) checkValues(page.subarray(start), v1.num_values);
    }
    if (v2) {
      // Here the levels are never compressed, and the header has their lengths.
      const lengths = [v2.repetition_levels_byte_length, v2.definition_levels_byte_length];
      let start = 0;
      for (const [index, width] of levelWidths.entries()) {
        if (width > 0) checkRuns(readerOf(stored, start), width, v2.num_values);
        start += lengths[index];
      }
      if (!IN_RUNS.includes(v2.encoding)) return;
      const values = stored.subarray(start);
      const page = v2.is_compressed === false ? values : unpack(values, size - start);
      checkValues(page, v2.num_values - v2.num_nulls);
    }
  };
}

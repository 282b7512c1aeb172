// Arrow's builders compile code with `new Function`, so columns are put together by hand.
import { DataType, Float64, makeData, makeVector, Table, tableToIPC, Utf8, Vector } from 'apache-arrow';
import { type BulkColumn, type NumberArray, type Row, type Value, validityOf } from '@/engine/store/database';

const MAX_BYTES_PER_CODE_UNIT = 3;

function textVector(values: readonly (string | null)[]): Vector {
  const codeUnits = values.reduce((total, value) => total + (value?.length ?? 0), 0);
  const data = new Uint8Array(MAX_BYTES_PER_CODE_UNIT * codeUnits);
  const valueOffsets = new Int32Array(values.length + 1);
  const nullBitmap = new Uint8Array(Math.ceil(values.length / 8));
  const encoder = new TextEncoder();
  let nullCount = 0;
  let end = 0;
  for (const [row, value] of values.entries()) {
    if (value === null) {
      nullCount++;
    } else {
      nullBitmap[row >> 3] |= 1 << (row & 7);
      end += encoder.encodeInto(value, data.subarray(end)).written;
    }
    valueOffsets[row + 1] = end;
  }
  const { length } = values;
  return new Vector([makeData({ type: new Utf8(), length, nullCount, nullBitmap, valueOffsets, data })]);
}

function doubleVector(data: Float64Array): Vector {
  const { bits: nullBitmap, nullCount = 0 } = validityOf(data) ?? {};
  return new Vector([makeData({ type: new Float64(), length: data.length, nullCount, nullBitmap, data })]);
}

function vectorOf(column: BulkColumn): Vector {
  if (column instanceof Int32Array) return makeVector(column);
  return column instanceof Float64Array ? doubleVector(column) : textVector(column);
}

export function toArrowStream(columns: readonly BulkColumn[]): Uint8Array {
  const vectors = columns.map((column, index) => [`c${index}`, vectorOf(column)] as const);
  return tableToIPC(new Table(Object.fromEntries(vectors)), 'stream');
}

function plain(value: unknown, type: DataType): Value {
  if (value === null) return null;
  if (typeof value === 'bigint') return Number(value);

  if (DataType.isDate(type) || DataType.isTimestamp(type)) {
    const [day, time] = new Date(value as number).toISOString().split('T');
    return DataType.isDate(type) ? day : `${day} ${time.replace(/(\.000)?Z$/, '')}`;
  }
  return typeof value === 'object' ? String(value) : (value as Value);
}

// Arrow's own decoder drops a U+FEFF that begins a text, and so makes two ids one.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function* valuesOf(vector: Vector): Generator<Value> {
  if (!DataType.isUtf8(vector.type)) {
    for (const value of vector) yield plain(value, vector.type);
    return;
  }
  for (const part of vector.data) {
    const { values, valueOffsets, length } = part;
    for (let row = 0; row < length; row++) {
      yield part.getValid(row)
        ? decoder.decode(values.subarray(valueOffsets[row], valueOffsets[row + 1]))
        : null;
    }
  }
}

export function toRows(table: Table): Row[] {
  const rows = Array.from({ length: table.numRows }, (): Row => ({}));
  for (const [index, { name }] of table.schema.fields.entries()) {
    let row = 0;
    for (const value of valuesOf(table.getChildAt(index) as Vector)) rows[row++][name] = value;
  }
  return rows;
}

export function copyColumns(table: Table, into: readonly NumberArray[]): void {
  let start = 0;
  for (const { numRows, data } of table.batches) {
    if (numRows === 0) continue;
    for (const [index, array] of into.entries()) {
      array.set(data.children[index].values.subarray(0, numRows), start);
    }
    start += numRows;
  }
}

import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { valueText } from '@/engine/formats/values';
import type { ColumnType } from '@/engine/store/columns';

/** The key under which a file of ours says whether its edges are directed. */
export const DIRECTED_KEY = 'weft.directed';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const decode = (bytes?: Uint8Array) => bytes && decoder.decode(bytes);

/** ISO 8601, with as many digits of a second as it takes. */
function timestamp(digits: number) {
  const perSecond = 10n ** BigInt(digits);
  return (ticks: bigint): string => {
    const fraction = ((ticks % perSecond) + perSecond) % perSecond;
    const date = new Date(1000 * Number((ticks - fraction) / perSecond));
    if (Number.isNaN(date.getTime())) return String(ticks);
    return (
      date.toISOString().slice(0, -5) + `.${String(fraction).padStart(digits, '0')}`.replace(/\.?0+$/, '')
    );
  };
}

export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: timestamp(3),
  timestampFromMicroseconds: timestamp(6),
  timestampFromNanoseconds: timestamp(9),
  dateFromDays: (days) => timestamp(3)(BigInt(days) * 86_400_000n).split('T')[0],
  stringFromBytes: decode,
  jsonFromBytes: decode,
};

function json(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Uint8Array) return JSON.stringify(decode(value));
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, json).join(',')}]`;
  return `{${Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${json(inner)}`)}}`;
}

function plainText(value: unknown): string {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : valueText(value);
  if (typeof value !== 'object') return String(value);
  if (!(value instanceof Uint8Array)) return json(value);
  // Bytes that are no text would otherwise all look alike.
  const text = decoder.decode(value);
  return text.includes('\uFFFD')
    ? Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('')
    : text;
}

/** 0.1 rather than 0.10000000149011612. */
function floatText(value: unknown): string {
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number((value as number).toPrecision(digits));
    if (Math.fround(short) === value) return plainText(short);
  }
  return plainText(value);
}

function decimalText(value: unknown, scale: number): string {
  const whole =
    value instanceof Uint8Array
      ? BigInt.asIntN(
          8 * value.length,
          value.reduce((sum, byte) => 256n * sum + BigInt(byte), 0n),
        )
      : BigInt(value as number | bigint);
  const digits = String(whole < 0n ? -whole : whole).padStart(Math.min(scale, 100) + 1, '0');
  return (
    (whole < 0n ? '-' : '') + (scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits)
  );
}

const SECOND_DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };

/** For a time of day, how many decimals of a second it counts. */
function timeDigits({ converted_type, logical_type }: SchemaElement): number | undefined {
  if (logical_type?.type === 'TIME') return SECOND_DIGITS[logical_type.unit];
  if (converted_type === 'TIME_MILLIS') return SECOND_DIGITS.MILLIS;
  return converted_type === 'TIME_MICROS' ? SECOND_DIGITS.MICROS : undefined;
}

/** Months, days and milliseconds, as an ISO 8601 duration. */
function intervalText(value: unknown): string {
  const { buffer, byteOffset } = value as Uint8Array;
  const view = new DataView(buffer, byteOffset, 12);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return `P${months}M${days}DT${milliseconds / 1000}S`;
}

export interface Column {
  /** Where the values alone would not show it. */
  type?: ColumnType;
  text(value: unknown): string;
}

/** How to read a column. Some lose their annotation: hyparquet would round a decimal, and refuse an interval. */
export function prepareColumn(element: SchemaElement): Column {
  const { name, type, converted_type, logical_type } = element;
  if (converted_type === 'DECIMAL' || logical_type?.type === 'DECIMAL') {
    const scale = logical_type?.type === 'DECIMAL' ? logical_type.scale : (element.scale ?? 0);
    element.converted_type = undefined;
    element.logical_type = undefined;
    return { text: (value) => decimalText(value, scale) };
  }
  if (converted_type === 'INTERVAL') {
    element.converted_type = undefined;
    element.logical_type = undefined;
    return { text: intervalText };
  }
  const digits = timeDigits(element);
  if (digits) {
    const sinceEpoch = timestamp(digits);
    return { text: (ticks) => sinceEpoch(BigInt(ticks as number | bigint)).replace(/.*T/, '') };
  }
  if (type === 'FLOAT') return { type: 'number', text: floatText };
  if (type === 'DOUBLE') return { type: 'number', text: plainText };
  return { type: type === 'BYTE_ARRAY' && !/^weight$/i.test(name) ? 'text' : undefined, text: plainText };
}

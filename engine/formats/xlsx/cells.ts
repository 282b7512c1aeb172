import { valueText } from '@/engine/formats/values';

/** The name under which a workbook of ours says whether its edges are directed. */
export const DIRECTED_NAME = 'weft_directed';

const DAY_MS = 86_400_000;
/** Days from each of Excel's two epochs to 1970. */
const [DAYS_FROM_1900, DAYS_FROM_1904] = [25_569, 24_107];

/** Turns a stored number into the text that its cell stands for. */
export type NumberStyle = (stored: string) => string;

/** Long integers keep their digits, and 1.1000000000000001 is 1.1 again. */
export const plainNumber: NumberStyle = (stored) =>
  /^-?\d*$/.test(stored) || Number.isNaN(Number(stored)) ? stored : valueText(Number(stored));

function dateText(stored: string, is1904: boolean): string {
  const days = Number(stored);
  // Excel counts a 29 February 1900 that never was.
  const epoch = is1904 ? DAYS_FROM_1904 : DAYS_FROM_1900 - (days < 60 ? 1 : 0);
  const date = new Date(Math.round((days - epoch) * DAY_MS));
  if (stored === '' || Number.isNaN(date.getTime())) return stored;
  const text = date.toISOString().replace(/(\.000)?Z$/, '');
  return days >= 0 && days < 1 ? text.slice(11) : text.replace('T00:00:00', '');
}

/** ECMA-376 part 1, section 18.8.30, lists the built-in formats. Elapsed times stay numbers. */
export function numberStyle(id: number, code: string | undefined, is1904: boolean): NumberStyle {
  const isBuiltInDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || id === 45 || id === 47;
  const letters = code?.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
  const isDate =
    letters === undefined ? isBuiltInDate : /[ymdhs]/i.test(letters) && !/\[(h+|m+|s+)\]/i.test(code ?? '');
  if (isDate) return (stored) => dateText(stored, is1904);
  // Postcodes and the like are often numbers that are shown with leading zeros.
  if (code && /^0{2,20}$/.test(code)) {
    return (stored) => (/^\d+$/.test(stored) ? stored.padStart(code.length, '0') : plainNumber(stored));
  }
  return plainNumber;
}

/** What XML cannot hold is spelled `_x000B_`, and so is the underscore of text that looks like that. */
export function escapeCell(text: string): string {
  const spell = (character: string) =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(/_(?=x[\da-fA-F]{4})|(?![\t\n])\p{Cc}|[\uFFFE\uFFFF]/gu, spell);
}

export function unescapeCell(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

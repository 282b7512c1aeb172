import { type ColumnInfo, isNumeric } from './columns';

/** `pickupLat`, `pickup_lat` and `Pickup lat 2` all give "pickup" and "lat". */
export const wordsInName = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

const PLACES = /^(lat|latitude|lon|lng|longitude)$/;
const CODES = /^(id|suid|uid|osmid|key|code|cd|zip|postcode|type|status|class|group|year|date|timestamp)$/;
/** Only alone, since `travel_time` is an amount. */
const BARE_NAMES = /^(x|y|z|long|time|label|name|side|bipartite)$/;

/** Whether more of it means more of something, as far as its name tells. A place, a code or a date does not. */
export function isAmount(column: ColumnInfo): boolean {
  if (!isNumeric(column) || column.look?.position) return false;
  if (column.origin === 'step') return true;
  const words = wordsInName(column.name);
  return !(
    words.some((word) => PLACES.test(word)) ||
    CODES.test(words.at(-1) ?? '') ||
    BARE_NAMES.test(words.join(' '))
  );
}

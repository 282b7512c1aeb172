import type { ColumnType } from '@/engine/store/columns';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** GraphML and GEXF use the same words. */
export const XML_TYPES: Record<ColumnType, string> = {
  text: 'string',
  integer: 'long',
  number: 'double',
  boolean: 'boolean',
  list: 'string',
};

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // Parsers turn these into spaces or other line ends unless they are escaped.
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
const SPECIAL = /[&<>"]|[^\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const spelledOut = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text for an element or a quoted attribute. A character that XML forbids is spelled out, as `\u0001`. */
export function xmlText(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? spelledOut(character));
}

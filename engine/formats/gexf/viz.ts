import { colorOfChannels } from '@/engine/formats/graphml/appearance';
import type { XmlAttributes } from '@/engine/formats/xml';
import type { ColumnType } from '@/engine/store/columns';

type Look = [name: string, text: string | undefined, type: ColumnType];

function colorOf({ hex, r, g, b }: XmlAttributes): string | undefined {
  const digits = /^#?([\da-f]{6})/i.exec(hex ?? '')?.[1];
  return digits ? `#${digits.toLowerCase()}` : colorOfChannels([r, g, b]);
}

/** What an element of the viz module says, under Weft's column names. GEXF's y grows upwards too. */
export function looksOf(element: string, tag: XmlAttributes): Look[] {
  switch (element) {
    case 'position':
      // Gephi gives every node of a flat drawing a z of zero.
      return [
        ['x', tag.x, 'number'],
        ['y', tag.y, 'number'],
        ['z', Number(tag.z) ? tag.z : undefined, 'number'],
      ];
    case 'color':
      return [
        ['color', colorOf(tag), 'text'],
        ['opacity', Number(tag.a) === 1 ? undefined : tag.a, 'number'],
      ];
    case 'size':
    case 'thickness':
      return [[element, tag.value, 'number']];
    case 'shape':
      return [['shape', tag.uri ?? tag.value, 'text']];
    default:
      return [];
  }
}

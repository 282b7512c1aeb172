import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { propertiesOf } from '@/engine/formats/properties';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Bits } from './bits';

type Code = (bits: Bits) => number;

const DEFAULT_CODES = {
  OUTDEGREES: 'GAMMA',
  REFERENCES: 'UNARY',
  BLOCK_COUNT: 'GAMMA',
  BLOCKS: 'GAMMA',
  RESIDUALS: 'ZETA',
  OFFSETS: 'GAMMA',
};

/** What a BVGraph's `.properties` says of how its lists are written. */
export interface Header {
  nodes: number;
  arcs: number;
  /** How many lists back a list may copy from. */
  window: number;
  /** The longest chain of lists that copy from one another. */
  longestChain: number;
  shortestInterval: number;
  codes: Record<keyof typeof DEFAULT_CODES, Code>;
}

export function readHeader(file: SourceFile): Header {
  const properties = propertiesOf(file);
  const unsupported = (key: string, value: string) =>
    new InputError(`${file.name} gives ${key} as ${quoted(value)}, which Weft does not read.`);
  function whole(key: string, most: number, fallback?: string): number {
    const text = properties.get(key) ?? fallback;
    if (text === undefined) throw new InputError(`${file.name} does not give ${key}.`);
    if (!/^\d+$/.test(text) || Number(text) > most) throw unsupported(key, text);
    return Number(text);
  }
  for (const [key, expected] of Object.entries({
    graphclass: /BVGraph$/,
    version: /^0$/,
    endianness: /^big$/,
  })) {
    const value = properties.get(key);
    if (value !== undefined && !expected.test(value)) throw unsupported(key, value);
  }

  const k = whole('zetak', 32, '3');
  if (k === 0) throw unsupported('zetak', '0');
  const known: Record<string, Code | undefined> = {
    UNARY: (bits) => bits.unary(),
    GAMMA: (bits) => bits.gamma(),
    DELTA: (bits) => bits.delta(),
    ZETA: (bits) => bits.zeta(k),
  };
  const flags = (properties.get('compressionflags') ?? '').split(/[\s|]+/).filter(Boolean);
  const codes: Record<string, Code> = {};
  for (const flag of [...Object.entries(DEFAULT_CODES).map((pair) => pair.join('_')), ...flags]) {
    const [, part = '', name = ''] = /^([A-Z_]+)_([A-Z]+)$/.exec(flag) ?? [];
    const code = known[name];
    if (!code || !(part in DEFAULT_CODES)) throw unsupported('compressionflags', flag);
    codes[part] = code;
  }
  const chain = Number(properties.get('maxrefcount'));
  return {
    nodes: whole('nodes', 2 ** 31 - 1),
    arcs: whole('arcs', Number.MAX_SAFE_INTEGER),
    window: whole('windowsize', 2 ** 16, '7'),
    longestChain: Number.isInteger(chain) && chain >= 0 ? chain : 2 ** 31,
    shortestInterval: whole('minintervallength', 2 ** 31, '4'),
    codes: codes as Header['codes'],
  };
}

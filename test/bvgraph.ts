// A plain BVGraph encoder that spells its bits as text, to check the decoder against.

const binary = (value, width) => (width === 0 ? '' : value.toString(2).padStart(width, '0'));
const log2 = (value) => value.toString(2).length - 1;
const natural = (value) => (value >= 0 ? 2 * value : -2 * value - 1);

export const CODES = {
  UNARY: (value) => `${'0'.repeat(value)}1`,
  GAMMA: (value) => '0'.repeat(log2(value + 1)) + (value + 1).toString(2),
  DELTA: (value) => CODES.GAMMA(log2(value + 1)) + (value + 1).toString(2).slice(1),
  ZETA(value, k = 3) {
    const height = Math.floor(log2(value + 1) / k);
    const least = 2 ** (height * k);
    const width = height * k + k;
    const rest = value + 1 < 2 * least ? binary(value + 1 - least, width - 1) : binary(value + 1, width);
    return CODES.UNARY(height) + rest;
  },
};

const bytesOf = (bits) =>
  Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte: string) => Number.parseInt(byte.padEnd(8, '0'), 2));

/** The lengths of the runs of `earlier` that are in and out of `list` in turn, without the last. */
function blocksOf(earlier, list) {
  const blocks = [0];
  for (const node of earlier) {
    if (list.includes(node) !== (blocks.length % 2 === 1)) blocks.push(0);
    blocks[blocks.length - 1]++;
  }
  return blocks.slice(0, -1);
}

function intervalsOf(list, shortest) {
  const runs = [];
  for (const node of list) {
    if (runs.at(-1)?.at(-1) === node - 1) runs.at(-1).push(node);
    else runs.push([node]);
  }
  return runs.filter((run) => run.length >= shortest);
}

/** The three files of a graph whose sorted successor lists are given. */
export function encodeBvGraph(lists, { window = 3, shortest = 2, k = 3, chain = 2, flags = {} } = {}) {
  const names = { REFERENCES: 'UNARY', RESIDUALS: 'ZETA', ...flags };
  const code = (part, value) => CODES[names[part] ?? 'GAMMA'](value, k);
  const depths = lists.map(() => 0);

  function encodeList(list, node) {
    let bits = code('OUTDEGREES', list.length);
    if (list.length === 0) return bits;
    let back = Math.min(window, node);
    const isUseful = (other) => depths[other] < chain && lists[other].some((to) => list.includes(to));
    while (back > 0 && !isUseful(node - back)) back--;
    if (window > 0) bits += code('REFERENCES', back);
    let rest = list;
    if (back > 0) {
      depths[node] = depths[node - back] + 1;
      const blocks = blocksOf(lists[node - back], list);
      bits += code('BLOCK_COUNT', blocks.length);
      bits += blocks.map((block, at) => code('BLOCKS', at === 0 ? block : block - 1)).join('');
      rest = list.filter((to) => !lists[node - back].includes(to));
    }
    if (rest.length > 0 && shortest > 0) {
      const runs = intervalsOf(rest, shortest);
      bits += CODES.GAMMA(runs.length);
      for (const [at, run] of runs.entries()) {
        bits += CODES.GAMMA(at === 0 ? natural(run[0] - node) : run[0] - runs[at - 1].at(-1) - 2);
        bits += CODES.GAMMA(run.length - shortest);
      }
      rest = rest.filter((to) => !runs.flat().includes(to));
    }
    const gaps = rest.map((to, at) => (at === 0 ? natural(to - node) : to - rest[at - 1] - 1));
    return bits + gaps.map((gap) => code('RESIDUALS', gap)).join('');
  }

  const encoded = lists.map(encodeList);
  const properties = {
    nodes: lists.length,
    arcs: lists.flat().length,
    windowsize: window,
    maxrefcount: chain,
    minintervallength: shortest,
    zetak: k,
    compressionflags: Object.entries(flags)
      .map((pair) => pair.join('_'))
      .join(' | '),
  };
  return {
    'g.graph': bytesOf(encoded.join('')),
    'g.offsets': bytesOf(['', ...encoded].map((bits) => code('OFFSETS', bits.length)).join('')),
    'g.properties': Object.entries(properties)
      .map((pair) => `${pair.join('=')}\n`)
      .join(''),
  };
}

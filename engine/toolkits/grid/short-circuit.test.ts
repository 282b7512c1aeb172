import { describe, expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { Random } from '@/engine/core/random';
import { checkArguments } from '@/engine/operations/arguments';
import { StepContext } from '@/engine/operations/context';
import { inlinePool } from '@/engine/parallel/pool';
import { CimWriter } from '@/scripts/samples/cim';
import { openReaders } from '@/test/formats';
import { range } from '@/test/graphs';
import { impedanceMatrix, minus } from '@/test/naive-grid';
import { FUSE_TABLES, largestRating, parseFuseTable } from './fuse-tables';
import { shortCircuit } from './short-circuit';

const { read } = await openReaders();

const CABLE = { r: 0.4, x: 0.08, r0: 1.6, x0: 0.32 };
const SECONDARY = { node: 'n0', kV: 0.4, ratedS: 630_000, r: 0.004, x: 0.012 };
const PRIMARY = { node: 'mv', kV: 16 };
/** 0.001 Ω of reactance at 400 V, and cables as the file has them. */
const PLAIN = { netz_max: '0,1.6', netz_min: '0,1.6', tlow: 20, thigh: 20 };

const station = (secondary = {}) =>
  new CimWriter().transformer('T', [PRIMARY, { ...SECONDARY, ...secondary }]);

async function study(cim, params = PLAIN, fuseTable = '') {
  const { graph } = await read({ 'grid.rdf': cim.text() });
  const files = [{ name: 'fuses.csv', blob: new Blob([fuseTable]), options: {} }];
  const context = new StepContext(
    graph,
    { compute: inlinePool.compute(unwatched), job: unwatched, files },
    false,
  );
  const result = await shortCircuit.run(context, checkArguments(shortCircuit, params));
  return {
    ...result,
    warnings: context.warnings,
    at: (node) => result.table.find((row) => row.node === node),
  };
}

const near = (figures, digits = 8) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, digits)]));

describe('figures', () => {
  test('follow the formulas along a radial feeder', async () => {
    const cim = station().fuse('F', 'n0', 'n1', 100).cable('C', 'n1', 'n2', 500, CABLE);
    const row = (await study(cim, { netz_max: '0+j1.6', netz_min: '0,3.2', cmax: 1.1 })).at('n2');
    // 0.2 Ω warms by 16% to 60 °C, and by 28% to 90 °C.
    expect(row).toMatchObject(
      near({ low_r: 0.236, low_x: 0.053, high_r: 0.26, high_x: 0.054, high_r0: 1.028 }),
    );
    const z = Math.hypot(0.236, 0.053);
    expect(row).toMatchObject(near({ low_ik3pol: 440 / Math.sqrt(3) / z, low_sk: 160_000 / z }, 5));
    expect(row).toMatchObject(
      near({ high_ik: 396.3, low_ip: 1515.0, imax_3ph_low: 57.3, imax_2ph_med: 24.8 }, 1),
    );
    expect(row).toMatchObject({ equipment: 'C', terminal: 2, fuses: ['F'], fuse_max: [125], fuse_ok: true });
  });

  test.each([
    [{}, { low_r: 0.004 + 0.437785783 / 1600, high_x: 0.012 - 2.40561311 / 1600 }],
    [
      { netp_max: 160e6, neta_max: 90, netz_max: '9,9' },
      { low_r: 0.004, low_x: 0.013 },
    ],
    [
      { netp_min: 80e6, neta_min: 0 },
      { high_r: 0.006, high_x: 0.012 },
    ],
  ])('fall back on the network of %o', async (params, expected) => {
    expect((await study(station(), params)).at('n0')).toMatchObject(near(expected));
  });

  test('take the network from an injection, through a closed switch', async () => {
    const powers = { 'EquivalentInjection.maxQ': 160e6, 'EquivalentInjection.minP': 80e6 };
    const cim = station()
      .equipment('Breaker', 'B', ['far', 'mv'])
      .equipment('EquivalentInjection', 'N', ['far'], powers);
    expect((await study(cim)).at('n0')).toMatchObject(near({ low_x: 0.013, high_r: 0.006, high_x: 0.012 }));
  });

  test('fall back on trafoz and trafop, with a warning', async () => {
    const cim = station({ r: 0, x: 0, ratedS: undefined });
    const { at, warnings } = await study(cim, { ...PLAIN, trafop: 160_000 });
    expect(at('n0')).toMatchObject(near({ low_r0: 0.0059, low_x0: 0.03956248 }));
    expect(warnings).toEqual([expect.stringContaining('T has no impedance')]);
  });

  test('put ganged transformers in parallel behind one network, whichever is chosen', async () => {
    const cim = station().transformer('U', [{ ...PRIMARY, node: 'mv2' }, SECONDARY]);
    cim.transformer('V', [PRIMARY, { ...SECONDARY, node: 'other' }]);
    const { at } = await study(cim, { ...PLAIN, transformers: ['U'] });
    expect(at('n0')).toMatchObject({ ...near({ low_r: 0.002, low_x: 0.007, low_x0: 0.006 }), meshed: false });
    expect(at('other')).toBeUndefined();
  });

  test('pass a lighting transformer only when asked, and never a step up or an open switch', async () => {
    const cim = station().transformer('L', [SECONDARY, { node: 'lamp', kV: 0.23, r: 0.1, x: 0 }]);
    cim.transformer('Up', [SECONDARY, { node: 'high', kV: 16 }]);
    cim.equipment('Switch', 'A', ['n0', 'a'], { 'Switch.normalOpen': true });
    cim.equipment('Switch', 'B', ['n0', 'b'], { 'Switch.normalOpen': true, 'Switch.open': false });
    const verdicts = ({ at }) => ['lamp', 'high', 'a', 'b'].map((node) => at(node).verdict);
    expect(verdicts(await study(cim))).toEqual(['Not traced', 'Not traced', 'Not traced', 'No fuse']);
    const { at } = await study(cim, { ...PLAIN, calculate_public_lighting: true });
    expect(at('lamp')).toMatchObject(
      near({ low_r: 0.1 + 0.004 * (230 / 400) ** 2, low_r0: 0.1, voltage: 230 }),
    );
  });
});

describe('a random mesh', () => {
  const COUNT = 14;
  /** What the dense solve takes a fuse's resistance to be. */
  const FUSE = 1e-8;

  function randomLinks(seed) {
    const random = new Random(seed);
    const tree = range(COUNT - 1).map((node) => [Math.max(0, node - random.below(3)), node + 1]);
    const chords = range(seed).map(() => [...random.permutation(COUNT)].slice(0, 2));
    return [...tree, ...chords].map(([from, to], at) => ({
      id: `e${at}`,
      from,
      to,
      km: (50 + random.below(500)) / 1000,
      amperes: from === 0 || to === 0 || random.below(4) === 0 ? [63, 125, 250, 400][random.below(4)] : 0,
    }));
  }

  function solveDensely(links) {
    const matrix = (source, r, x) =>
      impedanceMatrix(COUNT, [
        [-1, 0, source],
        ...links.map(({ from, to, km, amperes }) => [from, to, amperes ? [FUSE, 0] : [r * km, x * km]]),
      ]);
    return [matrix([0.004, 0.013], CABLE.r, CABLE.x), matrix([0.004, 0.012], CABLE.r0, CABLE.x0)];
  }

  /** Every simple path from a node back to the transformer. */
  function pathsBack(links, node, seen = []) {
    if (node === 0) return [[]];
    return links
      .filter(({ from, to }) => (from === node || to === node) && !seen.includes(from + to - node))
      .flatMap((link) =>
        pathsBack(links, link.from + link.to - node, [...seen, node]).map((rest) => [link, ...rest]),
      );
  }

  /** Whether a link has an end that cables alone join to the node. */
  function touchesZoneOf(links, node) {
    const zone = new Set([node]);
    for (const member of zone) {
      for (const { from, to, amperes } of links)
        if (!amperes && (from === member || to === member)) zone.add(from + to - member);
    }
    return ({ from, to }) => zone.has(from) || zone.has(to);
  }

  function allBlow(links, last, node) {
    if (last.length === 0) return true;
    const [z1, z0] = solveDensely(links);
    const ik = (Math.sqrt(3) * 360) / (2 * Math.hypot(...z1[node][node]) + Math.hypot(...z0[node][node]));
    const blown = last.filter(({ from, to, amperes }) => {
      const share = Math.hypot(...minus(z1[from][node], z1[to][node])) / FUSE;
      return amperes <= largestRating(FUSE_TABLES[1], 'DIN', ik * share);
    });
    const holds = (link) => !blown.includes(link);
    return blown.length > 0 && allBlow(links.filter(holds), last.filter(holds), node);
  }

  test.each([0, 1, 2, 3, 5, 7, 9])('with %i loops agrees with a dense solve', async (seed) => {
    const links = randomLinks(seed);
    const cim = station();
    for (const { id, from, to, km, amperes } of links) {
      if (amperes) cim.fuse(id, `n${from}`, `n${to}`, amperes);
      else cim.cable(id, `n${from}`, `n${to}`, 1000 * km, CABLE);
    }
    const { at } = await study(cim);
    const [z1, z0] = solveDensely(links);
    const idsOf = (fuses) => [...new Set(fuses.map(({ id }) => id))].sort();
    for (const node of range(COUNT).slice(1)) {
      const row = at(`n${node}`);
      const [[low_r, low_x], [high_r0, high_x0]] = [z1[node][node], z0[node][node]];
      expect(row).toMatchObject(near({ low_r, low_x, high_r0, high_x0 }, 6));
      const paths = pathsBack(links, node);
      const last = [...new Set(paths.map((path) => path.findLast(touchesZoneOf(links, node))))];
      expect(row.fuses.toSorted()).toEqual(idsOf(paths.flat().filter(({ amperes }) => amperes)));
      expect(row.last_fuses.toSorted()).toEqual(idsOf(last));
      expect(row.fuse_ok).toBe(allBlow(links, last, node));
    }
  });
});

describe('fuses', () => {
  // The fault at n2 draws 345 A.
  const behind = (...ratings) => {
    const cim = station().cable('C', 'n1', 'n2', 740, CABLE);
    for (const [index, rating] of ratings.entries()) cim.fuse(`F${index}`, 'n0', 'n1', rating);
    return cim;
  };

  test.each([
    [[100], 'Fuse OK'],
    [[125], 'Fuse too large'],
    [[-1], 'Fuse unrated'],
    [[50, 100], 'Fuse OK'],
    [[63, 63], 'Fuse too large'],
    [[50, 125], 'Fuse too large'],
  ])('of %j A in parallel give "%s"', async (ratings, verdict) => {
    const { at } = await study(behind(...ratings));
    expect(at('n2')).toMatchObject({
      verdict,
      fuse_ok: verdict === 'Fuse OK',
      ...near({ high_ik: 345 }, -1),
    });
  });

  test('follow the chosen table, their standard, or a table of your own', async () => {
    const cim = behind(125).object('StringQuantity', 'Q', { 'StringQuantity.value': 'F0' });
    cim.object('UserAttribute', 'A', { 'UserAttribute.name': 'SEV', 'UserAttribute.value': '#Q' });
    const allowed = async (params, table) =>
      (await study(cim, { ...PLAIN, ...params }, table)).at('n2').fuse_max;
    expect(await allowed({})).toEqual([100]);
    expect(await allowed({ fuse_table: 3 })).toEqual([125]);
    expect(await allowed({ fuse_file: 'fuses.csv' }, '\ufeffik;rating\r\n400;200\r\n300,5;31,5\r\n')).toEqual(
      [31.5],
    );
  });

  test('tables step at their breakpoints', () => {
    const ratings = [25, 649.99, 650].map((ik) => largestRating(FUSE_TABLES[1], undefined, ik));
    expect(ratings).toEqual([0, 160, 200]);
    expect(parseFuseTable('t', '{"DIN":[[9,2]],"SEV":[[5,1]]}')).toEqual(parseFuseTable('t', '9,2\n5,1,sev'));
  });

  test.each(['', '[1', '9,x', '9,2\nx,3', '9', '9,-2', '9,2,ANSI', '[[null,2]]'])(
    'a table of %j is refused',
    (text) => {
      expect(() => parseFuseTable('t', text)).toThrow('The fuse table t');
    },
  );
});

test('invalid equipment marks what lies downstream, and nothing else', async () => {
  const cim = station().cable('Good', 'n0', 'a', 100, CABLE).cable('Bad', 'a', 'b', 100, { r: 5 });
  cim
    .cable('Beyond', 'b', 'c', 100, CABLE)
    .transformer('Regulator', [SECONDARY, { ...SECONDARY, node: 'd' }]);
  const { at, summary } = await study(cim);
  expect(at('a')).toMatchObject({ messages: [], ...near({ low_r: 0.044 }) });
  const messages = [expect.stringMatching(/^INVALID: invalid element \(Bad\)/)];
  expect(at('c')).toMatchObject({ verdict: 'Invalid', low_ik: null, fuse_ok: null, messages });
  expect(at('d').messages).toEqual(['INVALID: voltage (400.0V) regulator edge Regulator']);
  expect(summary.invalid).toBe(4);
  const totals = await study(cim, { ...PLAIN, line_impedance: 'total', cable_impedance_limit: 60 });
  expect(totals.at('c')).toMatchObject(near({ low_r: 5.804 }));
});

test.each([
  [station(), { transformers: ['n0'] }, '"n0": it is no transformer'],
  [station({ kV: 10 }), {}, 'its secondary, at 10000 V'],
  [station(), { trafoz: '1' }, 'trafoz must be a resistance and a reactance'],
  [new CimWriter().fuse('F', 'a', 'b', 1), {}, 'no transformer'],
])('a study that cannot run says why: %#', async (cim, params, message) => {
  await expect(study(cim, params)).rejects.toThrow(message);
});

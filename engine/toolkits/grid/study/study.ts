/** A short-circuit study of a whole grid: the figures at each connectivity node that a transformer feeds. */
import type { Team } from '@/engine/parallel/kernel';
import type { Row } from '@/engine/store/database';
import type { FuseTable } from '@/engine/toolkits/grid/fuse-tables';
import type { Grid } from '@/engine/toolkits/grid/model';
import type { Settings } from '@/engine/toolkits/grid/parameters';
import { type Area, traceAreas } from './areas';
import { Circuit } from './circuit';
import { faultFigures, inrushFigures } from './currents';
import { feederTree } from './feeder-tree';
import { type Case, parseImpedance, perCase } from './impedances';
import { FuseCheck } from './protection';
import { blank, type JointResult } from './result';
import { upstreamOf } from './upstream';
import { Wiring } from './wiring';

interface StudyInput {
  grid: Grid;
  chosen?: number[];
  table: FuseTable;
  settings: Settings;
}

function* studyArea(area: Area, { grid, table, settings }: StudyInput, progress: Team['progress']) {
  const circuit = new Circuit(area);
  const impedances = perCase((name) => circuit.impedances(name));
  const protections = new FuseCheck(area, circuit, impedances.high, table, settings).all(progress);
  const upstream = upstreamOf(area, settings.messagemax);
  const transformers = area.transformers.map((item) => grid.items[item].id);

  for (const [node, { joint, volts }] of area.nodes.entries()) {
    if (joint === undefined) continue;
    const { fuses, invalid, warnings, isMeshed } = upstream[node];
    const { verdict, lastFuses, allowed } = protections[node];
    const figures: Row = {};
    for (const name of ['low', 'high'] as Case[]) {
      const { positive, zero } = impedances[name];
      for (const [figure, value] of Object.entries(faultFigures(positive[node], zero[node], volts, settings)))
        figures[`${name}_${figure}`] = value;
    }
    Object.assign(figures, inrushFigures(impedances.low.positive[node], volts, settings));
    const isValid = invalid.length === 0;
    const result: JointResult = {
      verdict: isValid ? verdict : 'Invalid',
      fuse_ok: isValid ? verdict === 'Fuse OK' : null,
      last_fuses: lastFuses.map(({ id }) => id),
      fuse_ratings: lastFuses.map(({ rated_current }) => rated_current ?? null),
      fuse_max: isValid ? allowed : null,
      ...(isValid ? figures : blank(figures)),
      fuses,
      transformers,
      voltage: volts,
      meshed: isMeshed,
      messages: [...invalid, ...warnings].slice(0, settings.messagemax),
    };
    yield [joint, result] as const;
  }
}

export function study(input: StudyInput, team: Team) {
  const { grid, chosen, settings } = input;
  for (const name of ['netz_max', 'netz_min', 'trafoz'] as const) {
    if (settings[name] !== undefined) parseImpedance(name, settings[name]);
  }
  const wiring = new Wiring(grid);
  const { areas, parents, skipped } = traceAreas(wiring, chosen, settings);
  const results = new Map<number, JointResult>();
  for (const [index, area] of areas.entries()) {
    const progress = (fraction: number) => team.progress((index + fraction) / areas.length);
    progress(0);
    for (const [joint, result] of studyArea(area, input, progress)) results.set(joint, result);
  }
  return { results, parents, skipped, areaCount: areas.length, tree: feederTree(wiring, parents) };
}

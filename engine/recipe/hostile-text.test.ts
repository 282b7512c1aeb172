import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { WRITERS } from '@/engine/formats/write';
import { inlinePool } from '@/engine/parallel/pool';
import { sceneForFile } from '@/engine/pictures/file-scene';
import { DEFAULT_PICTURE } from '@/engine/pictures/options';
import { writeDocument } from '@/engine/report/document';
import { appearanceOf } from '@/engine/scene/appearance';
import { SceneBuilder } from '@/engine/scene/builder';
import { LAYOUT_KINDS } from '@/engine/scene/layouts/kinds';
import { scanRows } from '@/engine/store/rows';
import { sqlName } from '@/engine/store/sql/text';
import { basicArguments, operations } from '@/test/catalogue-steps';
import { openEngine } from '@/test/engine';
import { openReaders, written } from '@/test/formats';
import { HOSTILE_TEXTS, hostileGraph } from '@/test/hostile';
import { savedFiles } from '@/test/saved-graphs';
import { elementsOf } from '@/test/svg';
import { lookInput } from './look-input';
import { newRecipe } from './recipe';

const engine = await openEngine();
const { read } = await openReaders();

/** The runner reads a file again only when its source changes. */
const sourcesByContent = new Map();

async function analyse(text, { steps = [], view = {}, directed = false }) {
  const json = hostileGraph(text).json(directed);
  const sources =
    sourcesByContent.get(json) ?? engine.recipeFor({ files: { [`${text}.json`]: json } }).sources;
  sourcesByContent.set(json, sources);
  const recipe = newRecipe({ title: text, sources, steps, view });
  return { recipe, analysis: await engine.runner.run(recipe) };
}

/** Each operation with each column that it can take, then filters and SQL. */
function stepsFor(text) {
  const { names, ids } = hostileGraph(text);
  const translated = new Map(Object.entries({ ...names, 0: ids[0], a: ids[0] }));
  const takingColumns = operations.flatMap((operation) => {
    if (operation.parameters.some(({ control }) => control.kind === 'file')) return [];
    const basic = Object.entries(basicArguments(operation)).map(([name, value]) => {
      const hostile = (typeof value === 'string' && translated.get(value)) || value;
      const isList = operation.parameters.find((one) => one.name === name)?.control.kind === 'nodes';
      return [name, isList ? [hostile] : hostile];
    });
    return operation.parameters.flatMap(({ name, control }) => {
      if (control.kind !== 'column' || operation.id === 'filter') return [];
      const column = control.on === 'edges' ? names.w : control.numeric ? names.boost : names.kind;
      return [{ op: operation.id, params: { ...Object.fromEntries(basic), [name]: column } }];
    });
  });
  const filters = [
    { column: names.kind, values: [ids[1]] },
    { column: names.kind, text: ids[1] },
    { column: names.boost, min: 3 },
    { nodes: `${sqlName(names.boost)} > 2`, edges: `${sqlName(names.w)} > 2` },
  ];
  return [...takingColumns, ...filters.map((params) => ({ op: 'filter', params }))];
}

/** What each step did, without the names: its status, the graph's size and every number on its nodes. */
async function outcomes(text) {
  const found = [];
  for (const step of stepsFor(text)) {
    let { analysis } = await analyse(text, { steps: [step] });
    if (analysis.steps[0].status !== 'done')
      ({ analysis } = await analyse(text, { steps: [step], directed: true }));
    const numbers = [];
    for await (const rows of scanRows(analysis.graph, 'nodes')) {
      numbers.push(...rows.flat().filter((cell) => typeof cell === 'number'));
    }
    found.push({
      op: step.op,
      status: analysis.steps[0].status,
      edges: analysis.graph.count('edges'),
      numbers,
    });
  }
  return found;
}

const plainOutcomes = await outcomes('plain');

test('the steps that are compared do run', () => {
  expect(plainOutcomes.length).toBeGreaterThan(30);
  expect(plainOutcomes.filter(({ status }) => status !== 'done').map(({ op }) => op)).toEqual([]);
});

describe.each(HOSTILE_TEXTS)('%j', (text) => {
  const { names, ids } = hostileGraph(text);
  const { kind, boost, w } = names;

  test('gives every operation and filter the same answer as plain text', async () => {
    expect(await outcomes(text)).toEqual(plainOutcomes);
  });

  test('comes back from every format that holds text, and is no formula', async () => {
    const { graph } = (await analyse(text, {})).analysis;
    for (const writer of WRITERS.filter(
      ({ id, isOffered }) => !isOffered && !['mtx', 'graphalytics', 'metis'].includes(id),
    )) {
      const files = await savedFiles(graph, writer);
      const [file] = Object.values<Buffer>(files);
      if (writer.id === 'csv') expect(String(file)).not.toMatch(/(^|,)"?[=+@]/m);
      if (writer.id === 'xlsx') {
        expect(
          Object.values(unzipSync(file))
            .map((part) => strFromU8(part))
            .join(''),
        ).not.toMatch(/<f[ >]/);
      }
      if (!writer.sniff) continue;
      const back = await read(files);
      expect(
        back.nodes.map(({ id }) => id),
        writer.id,
      ).toEqual(ids);
      expect(
        back.nodes.map((node) => node[kind]),
        writer.id,
      ).toEqual(ids.map((_, node) => ids[node % 2]));
      expect(back.edges, writer.id).toHaveLength(7);
    }
  });

  test('styles the picture, the report and DOT in every layout', async () => {
    const style = { size: boost, color: kind, label: kind, edgeSize: w, edgeColor: kind, edgeLabel: kind };
    for (const layout of LAYOUT_KINDS) {
      const { recipe, analysis } = await analyse(text, { view: { style, layout: { kind: layout } } });
      const scene = await sceneForFile(
        new SceneBuilder(inlinePool),
        lookInput(analysis, recipe.view),
        unwatched,
      );
      const write = (format) =>
        writeDocument({ recipe, analysis, scene }, { format, options: DEFAULT_PICTURE });
      const svg = elementsOf(await write('svg'));
      expect(new Set(svg.within('nodes', 'circle').map(({ attributes }) => attributes.fill)).size).toBe(2);
      expect(svg.elements.map(({ name }) => name)).not.toContain('img');
      expect(await write('html')).not.toContain('<img');
    }
    const { recipe, analysis } = await analyse(text, { view: { style } });
    const appearance = await appearanceOf(analysis, recipe.view, inlinePool.compute(unwatched));
    const back = await read({ 'styled.dot': await written(analysis.graph, 'styled.dot', appearance, kind) });
    expect(back.nodes.map(({ id }) => id).sort()).toEqual(ids);
    expect(back.edges).toHaveLength(7);
  });
});

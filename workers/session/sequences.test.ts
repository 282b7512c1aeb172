// Whatever led to a recipe, a session must show what a fresh run of it shows.
// WEFT_SEQUENCES=500 tries that many seeds.
import { expect, test } from 'vitest';
import { Cancelled } from '@/engine/core/errors';
import { Random } from '@/engine/core/random';
import { inlinePool } from '@/engine/parallel/pool';
import { newRecipe } from '@/engine/recipe/recipe';
import { parseStep } from '@/engine/recipe/step-text';
import { openDatabase } from '@/node/database';
import { operations, STEP_FILES, stepsOf } from '@/test/catalogue-steps';
import { range } from '@/test/graphs';
import { Session } from './session';

const SEEDS = range(Number(process.env.WEFT_SEQUENCES ?? 4));
const MOVES = 20;

const FILES = {
  ...STEP_FILES,
  'people.csv': `id,kind,boost\n${range(12)
    .map((id) => `${id},${'ab'[id % 2]},${id + 1}\n`)
    .join('')}`,
  'links.csv': `source,target,w\n${range(30)
    .map((at) => `${at % 11},${(at * at) % 12},${1 + (at % 4)}\n`)
    .join('')}`,
};

/** These write and read each other's columns, which is where a cache goes wrong. */
const ENTANGLED = [
  'degree as=boost',
  'degree as=Boost',
  'pagerank weight=w as=boost',
  'louvain weight=w as=kind',
  'wcc as=kind',
  'core as=label',
  'edge_betweenness as=w',
  'modularity community=kind',
  'partition parts=2 by=kind',
  'sssp source=0 length=w',
  'filter nodes="boost > 2"',
  'filter edges="w > 1"',
  'filter edges="w >= 0"',
  'edit changes="set_node 1 boost 40; set_node 2 kind c"',
  'edit changes="set_node 0 label First"',
  'edit changes="add_nodes new"',
  'edit changes="add_edge 0 7; remove_nodes 3"',
  'join file=nodes.csv',
  'largest_component',
  'simplify',
].map(parseStep);

/** Their tables hold timings. */
const TIMED = ['path_queries', 'route_queries'];

const ANY = operations
  .filter(({ category }) => category !== 'generator')
  .map((operation) => stepsOf(operation).map(parseStep));

const sourcesOf = (directed) => ['links.csv', 'people.csv'].map((name) => ({ name, options: { directed } }));

/** A session that calls `onQuery` before each statement, so that a run can be stopped at any of them. */
async function openSession(onQuery = () => {}) {
  const database = await openDatabase(1);
  const session = new Session();
  const run = (...query) => {
    onQuery();
    return database.run(...query);
  };
  await session.startOn({
    pool: inlinePool,
    threads: 1,
    openDatabase: async () => ({ ...database, run }),
    openLayoutPool: () => inlinePool,
    open: async ({ name }) => new Blob([FILES[name]]),
  });
  return {
    run: (recipe) => session.run({ recipe, files: new Map() }, () => {}),
    tryOut: (recipe) => session.tryOut({ recipe, files: new Map() }),
    cancel: () => session.cancel(),
    rows: (side) => session.ask('tablePage', { side, start: 0, count: 1000, style: {} }),
    close: () => database.close(),
  };
}

/** Timings, and the key by which the page asks for more of a table. */
const isIncidental = (name) => name === 'key' || /(^|_)(ms|us|seconds?)$/.test(name);

async function shownBy(session, recipe) {
  const { steps, inputs, facts, styled } = await session.run(recipe);
  const rows = [await session.rows('nodes'), await session.rows('edges')];
  const essential = (name, value) => (isIncidental(name) ? undefined : value);
  return JSON.parse(JSON.stringify({ steps, inputs, facts, styled, rows }, essential));
}

async function shownAfresh(recipe) {
  const session = await openSession();
  return shownBy(session, recipe).finally(session.close);
}

function unlessCancelled(error) {
  if (!(error instanceof Cancelled)) throw error;
}

test.each(SEEDS)('sequence %i of edits, undos and cancels ends as a fresh run does', async (seed) => {
  const random = new Random(seed);
  const pick = (items) => items[random.below(items.length)];
  function anyStep() {
    const step = pick(random.below(3) ? ENTANGLED : pick(ANY));
    return TIMED.includes(step.op) ? anyStep() : step;
  }
  const attachments = Object.keys(STEP_FILES).map((name) => ({ name }));
  const history = [newRecipe({ sources: sourcesOf(false), attachments })];

  function nextRecipe() {
    const recipe = history.at(-1);
    const { steps } = recipe;
    const at = random.below(steps.length);
    const insert = (step, into) => into.toSpliced(random.below(into.length + 1), 0, step);
    if (steps.length < 4) return { ...recipe, steps: insert(anyStep(), steps) };
    const changes = [
      { steps: insert(anyStep(), steps) },
      { steps: steps.with(at, anyStep()) },
      { steps: steps.toSpliced(at, 1) },
      { steps: insert(steps[at], steps.toSpliced(at, 1)) },
      { steps: steps.with(at, { ...steps[at], enabled: !steps[at].enabled }) },
      { sources: sourcesOf(random.below(2) === 0) },
      pick(history.slice(-4)),
    ];
    return { ...recipe, ...pick(changes) };
  }

  let queriesUntilCancel = 0;
  const session = await openSession(() => --queriesUntilCancel === 0 && session.cancel());
  const endings = [
    async (recipe) => {
      expect(await shownBy(session, recipe), JSON.stringify(recipe)).toEqual(await shownAfresh(recipe));
    },
    async (recipe) => {
      queriesUntilCancel = 1 + random.below(12);
      await session.run(recipe).catch(unlessCancelled);
      queriesUntilCancel = 0;
      // The page goes on asking about whatever it was last shown.
      await session.rows('nodes');
      await session.rows('edges');
    },
    async (recipe) => {
      await Promise.all([session.run(pick(history)).catch(unlessCancelled), session.run(recipe)]);
      await session.tryOut({ ...recipe, steps: [...recipe.steps, anyStep()] });
      await session.rows('nodes');
    },
  ];
  const [compare] = endings;

  try {
    await compare(history[0]);
    for (let move = 1; move <= MOVES; move++) {
      history.push(nextRecipe());
      await (move === MOVES ? compare : pick(endings))(history.at(-1));
    }
  } finally {
    await session.close();
  }
});

import { describe, expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { graphOf, range, total } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const [USERS, ITEMS] = [80, 40];

/** Ratings of rank 2, of either sign, with noise whose standard deviation is 0.1. */
function plantedRatings() {
  const random = new Random(1);
  const signed = () => 2 * random.fraction() - 1;
  const traits = range(USERS + ITEMS).map(() => [2 * signed(), 2 * signed(), signed() / 2]);
  const truth = (user, item) =>
    traits[user][0] * traits[item][0] + traits[user][1] * traits[item][1] + traits[user][2] + traits[item][2];
  const pairs = range(USERS).flatMap((user) => range(ITEMS).map((item) => [user, USERS + item]));
  const rated = pairs.filter(() => random.fraction() < 0.6);
  return rated.map(([user, item]) => [user, item, truth(user, item) + 0.173 * signed()]);
}

const triples = plantedRatings();
const ratingsOf = (edges) => graphOf(USERS + ITEMS, edges);
const errorOn = (edges) =>
  Math.sqrt(total(edges.map(({ w, predicted }) => (w - predicted) ** 2)) / edges.length);

describe.each(['sgd', 'als'])('by %s', (method) => {
  const step = `recommend rating=w method=${method} rank=3 regularization=0.05`;

  test('comes near the noise, and reports the error that its predictions have', async () => {
    const { summary, edges, table } = await run(ratingsOf(triples), step);
    const heldOut = edges.filter((edge) => edge.held_out);
    expect(heldOut).toHaveLength(Math.floor(0.2 * triples.length));
    expect(summary.rmse).toBeCloseTo(errorOn(heldOut), 9);
    expect(summary.rmse).toBeLessThan(0.2);
    const curve = table.filter((row) => row.ratings === 'held out').map((row) => row.rmse);
    expect(curve).toHaveLength(summary.iterations + 1);
    expect(curve[0]).toBeGreaterThan(1.5);
    expect(curve.at(-1)).toBe(summary.rmse);
  });

  test('learns nothing from the held-out ratings', async () => {
    const before = await run(ratingsOf(triples), step);
    const spoiled = triples.map(([user, item, w], edge) => [
      user,
      item,
      before.edges[edge].held_out ? 99 : w,
    ]);
    const after = await run(ratingsOf(spoiled), step);
    expect(after.edges.map((edge) => edge.predicted)).toEqual(before.edges.map((edge) => edge.predicted));
    expect(after.nodes).toEqual(before.nodes);
  });
});

test('lists the unrated items with the highest predictions', async () => {
  const isRated = new Set(triples.map(([user, item]) => `${user} ${item}`));
  const unrated = range(USERS)
    .flatMap((user) => range(ITEMS).map((item) => [user, USERS + item, Number.NaN]))
    .filter(([user, item]) => !isRated.has(`${user} ${item}`));
  const { nodes, edges, warnings } = await run(
    ratingsOf([...triples, ...unrated]),
    'recommend rating=w top=3 rank=2 bounds=-99,99',
  );
  expect(warnings[0]).toContain('without a rating');
  for (const { id, recommend } of nodes.slice(0, USERS)) {
    const open = edges.filter(({ source, w }) => source === id && w === null);
    const best = open.sort((a, b) => b.predicted - a.predicted).slice(0, 3);
    expect(recommend).toEqual(best.map(({ target }) => target));
  }
  expect(nodes[USERS].recommend).toBeNull();
});

test('holds out a repeated rating together with its twin, and keeps within bounds', async () => {
  const { edges } = await run(ratingsOf([...triples, ...triples]), 'recommend rating=w rank=2 bounds=-1,1');
  const held = edges.map((edge) => edge.held_out);
  expect(held.slice(triples.length)).toEqual(held.slice(0, triples.length));
  const predictions = edges.map((edge) => edge.predicted);
  expect([Math.min(...predictions), Math.max(...predictions)]).toEqual([-1, 1]);
});

test('finds the sides however the edges are written', async () => {
  const step = 'recommend rating=w rank=2 iterations=3';
  const flipped = (isFlipped) => triples.map(([a, b, w], edge) => (isFlipped(edge) ? [b, a, w] : [a, b, w]));
  const { nodes } = await run(ratingsOf(triples), step);
  expect((await run(ratingsOf(flipped((edge) => edge % 2)), step)).nodes).toEqual(nodes);
  expect((await run(ratingsOf(flipped(() => true)), `${step} swap=true`)).nodes).toEqual(nodes);
});

test('says what is wrong', async () => {
  await expect(
    run(
      ratingsOf([
        [0, 1],
        [1, 2],
        [2, 0],
      ]),
      'recommend rating=w',
    ),
  ).rejects.toThrow('--two-mode');
  await expect(run(ratingsOf(triples), 'recommend')).rejects.toThrow('holds the ratings');
  await expect(run(ratingsOf(triples), 'recommend rating=w step=1 regularization=0')).rejects.toThrow(
    'Lower step',
  );
});

import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { Row } from '@/engine/store/database';
import { unsettled } from '@/engine/toolkits/learning/fitting';
import { prepareKernel, topItemsKernel, trainKernel } from '@/engine/toolkits/learning/kernels';
import { refuseIfTooLarge } from '@/engine/toolkits/learning/limits';
import { findEdgeColumn, readEnds } from '@/engine/toolkits/learning/two-mode';
import { type Model, predict, type Ratings } from './model';
import type { RecommendArguments } from './parameters';
import type { Problem } from './prepare';
import { planSearch } from './top-items';
import type { Trained } from './train';

const RATING_NAMES = ['rating', 'score', 'stars', 'weight', 'value'];

async function readRatings(context: StepContext, given: RecommendArguments): Promise<Ratings> {
  const name = given.rating ?? findEdgeColumn(context, RATING_NAMES);
  if (name === undefined) throw new InputError('Choose the edge column that holds the ratings, as rating.');
  const [users, items] = await readEnds(context, given);
  const values = await context.measures('edges', name);
  const unrated = values.filter(Number.isNaN).length;
  if (unrated === values.length) throw new InputError(`No edge has a rating in column ${quoted(name)}.`);
  if (unrated > 0)
    context.warn(`Predicted ${countOf(unrated, 'edge')} without a rating, and learned from the rest.`);
  return { nodeCount: context.topology.nodeCount, users, items, values };
}

async function fit(context: StepContext, problem: Problem, schedule: RecommendArguments): Promise<Trained> {
  const { compute } = context;
  const input = { problem, schedule };
  const trained = await (schedule.method === 'als'
    ? compute.team(trainKernel, input)
    : compute.solo(trainKernel, input));
  if (!trained.model.factors.every(Number.isFinite)) {
    const advice = schedule.method === 'sgd' ? 'Lower step' : 'Raise regularization';
    throw new InputError(`The factors grew without limit. ${advice}.`);
  }
  if (!trained.converged && schedule.tolerance > 0) {
    context.warn(unsettled('error', schedule.iterations));
  }
  return trained;
}

async function listTopItems(context: StepContext, model: Model, ratings: Ratings, top: number) {
  if (top === 0) return {};
  const search = planSearch(model, ratings, top);
  const { candidates, byUser } = search;
  const best = await context.compute.team(topItemsKernel, search);
  const [ids, labels] = [await context.ids(candidates), await context.labels(candidates)];
  const placeOf = new Int32Array(ratings.nodeCount);
  candidates.forEach((item, place) => {
    placeOf[item] = place;
  });
  const lists = (describe: (item: number, user: number) => string | number) =>
    Array.from({ length: ratings.nodeCount }, (_, node) => {
      if (byUser.offsets[node] === byUser.offsets[node + 1]) return null;
      const items = best.subarray(node * top, (node + 1) * top).filter((item) => item >= 0);
      return JSON.stringify(Array.from(items, (item) => describe(item, node)));
    });
  const hasLabels = labels.some((label, place) => label !== ids[place]);
  return {
    recommend: lists((item) => ids[placeOf[item]]),
    top_labels: hasLabels ? lists((item) => labels[placeOf[item]]) : undefined,
    top_ratings: lists((item, user) => Number(predict(model, user, item).toPrecision(4))),
  };
}

function tabulate(curve: Trained['curve'], isTested: boolean): Row[] {
  const heldOut = curve.map((errors, round) => ({ ratings: 'held out', round, rmse: errors.heldOut }));
  const training = curve.map((errors, round) => ({ ratings: 'training', round, rmse: errors.training }));
  return isTested ? [...heldOut, ...training] : training;
}

export async function runRecommend(context: StepContext, given: RecommendArguments) {
  const { holdout, rank, bounds, seed, top } = given;
  refuseIfTooLarge(context.topology.nodeCount * Math.max(rank, top), 'Nodes times rank or top');
  const ratings = await readRatings(context, given);
  const { isHeldOut, ...problem } = await context.compute.solo(prepareKernel, {
    ratings,
    holdout,
    rank,
    bounds,
    seed,
  });
  const { model, curve } = await fit(context, problem, given);

  const tested = problem.heldOut.values.length;
  const [first, last] = [curve[0], curve[curve.length - 1]];
  const predicted = ratings.values.map((_, edge) => predict(model, ratings.users[edge], ratings.items[edge]));
  return {
    finding:
      tested > 0
        ? `Error ${formatNumber(last.heldOut)} on ${countOf(tested, 'held-out rating')}, against ${formatNumber(first.heldOut)} for guessing the mean`
        : `Error ${formatNumber(last.training)} on the ratings that it learned from, with none held out`,
    summary: {
      rmse: tested > 0 ? last.heldOut : null,
      training_rmse: last.training,
      held_out: tested,
      iterations: curve.length - 1,
    },
    columns: { ...(await listTopItems(context, model, ratings, top)), predicted, held_out: isHeldOut },
    table: tabulate(curve, tested > 0),
  };
}

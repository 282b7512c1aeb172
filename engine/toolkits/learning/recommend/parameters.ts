import type { z } from 'zod';
import { choice, column, integer, number, range, seed } from '@/engine/operations/parameters';
import { mostRounds, sideParameters } from '@/engine/toolkits/learning/parameters';

export const parameters = {
  rating: column({
    on: 'edges',
    numeric: true,
    label: 'Rating',
    help: 'The column of ratings. Without one, that named rating, score, stars, weight or value.',
    automatic: true,
  }).optional(),
  method: choice({
    label: 'Method',
    help: 'Both fit the same model. Least squares needs no step, and uses every thread.',
    options: { sgd: 'Stochastic gradient descent', als: 'Alternating least squares' },
  }).default('sgd'),
  rank: integer({
    label: 'Rank',
    help: 'How many hidden tastes to learn. With 0, only how generous each user is and how liked each item.',
    min: 0,
    max: 200,
  }).default(16),
  top: integer({
    label: 'Items per user',
    help: 'How many unrated items to suggest.',
    min: 0,
    max: 100,
  }).default(5),
  holdout: number({
    label: 'Share held out',
    help: 'The share of ratings that is hidden from the model, to test it on.',
    min: 0,
    max: 0.9,
  }).default(0.2),
  regularization: number({
    label: 'Regularisation',
    help: 'Raise it if the held-out error climbs while the training error falls.',
    min: 0,
    max: 1e6,
    advanced: true,
  }).default(1.2),
  step: number({
    label: 'Step',
    help: 'How far gradient descent moves for each rating.',
    min: 0,
    max: 1,
    advanced: true,
  }).default(0.06),
  decay: number({
    label: 'Decay',
    help: 'Multiplies the step after each round.',
    min: 0,
    max: 1,
    advanced: true,
  }).default(0.95),
  bounds: range({
    label: 'Bounds',
    help: 'The lowest and highest prediction. Without them, those of the training ratings.',
    advanced: true,
  }).optional(),
  tolerance: number({
    label: 'Tolerance',
    help: 'It stops once the training error moves by less than this, in standard deviations.',
    min: 0,
    advanced: true,
  }).default(0.001),
  iterations: mostRounds(100),
  ...sideParameters('users', 'items'),
  seed,
};

export type RecommendArguments = z.output<z.ZodObject<typeof parameters>>;

import { positionsOf } from '@/engine/algorithms/layout/force';
import { placeTheRest } from '@/engine/algorithms/layout/given';
import { boxAround, newPoints, rangeOf, scaleToFrame } from '@/engine/algorithms/layout/points';
import { InputError } from '@/engine/core/errors';
import { Random } from '@/engine/core/random';
import { countOf } from '@/engine/core/words';
import type { Csr } from '@/engine/graph/csr';
import { choice, column, flag } from '@/engine/operations/parameters';
import { defineKernel } from '@/engine/parallel/kernel';
import { wordsInName } from '@/engine/store/amounts';
import { type Arrangement, defineLayout } from './declaration';
import { numbersIn, numericNames, shapeOf } from './inputs';
import { bandOf, eastOf, PROJECTIONS, RADIANS } from './projections';

/** Beyond these, in degrees, Mercator's map misleads more than its true shapes help. */
const MERCATOR_REACH = { width: 150, latitude: 72 };
/** Places that all share one spot get a map about this many degrees tall. */
const LONE_SPAN = 10;

interface MapInput {
  latitudes: Float64Array;
  longitudes: Float64Array;
  graph: Csr;
  projection: keyof typeof PROJECTIONS | 'auto';
  land: boolean;
}

const mapKernel = defineKernel('map layout', async (input: MapInput): Promise<Arrangement> => {
  const { latitudes, longitudes } = input;
  const isOnEarth = (node: number) => Math.abs(latitudes[node]) <= 90 && Math.abs(longitudes[node]) <= 360;
  const known = (values: Float64Array) => values.filter((_, node) => isOnEarth(node));
  const lostCount = latitudes.length - known(latitudes).length;
  if (lostCount === latitudes.length)
    throw new InputError('No node has a latitude and a longitude in degrees.');

  const { meridian, width } = bandOf(known(longitudes));
  const [south, north] = rangeOf(known(latitudes));
  const isRegion = width <= MERCATOR_REACH.width && Math.max(north, -south) <= MERCATOR_REACH.latitude;
  const fitting = isRegion ? 'mercator' : 'equal_earth';
  const projection = PROJECTIONS[input.projection === 'auto' ? fitting : input.projection];
  const project = (longitude: number, latitude: number) =>
    projection(RADIANS * eastOf(meridian, longitude), RADIANS * latitude);

  const points = newPoints(latitudes.length);
  const placeAll = (place: typeof project) =>
    latitudes.forEach((latitude, node) => {
      [points.x[node], points.y[node]] = isOnEarth(node)
        ? place(longitudes[node], latitude)
        : [Number.NaN, Number.NaN];
    });
  placeAll(project);
  const box = boxAround(points);
  const scale = scaleToFrame(box.width + box.height > 0 ? box : { ...box, height: LONE_SPAN * RADIANS });
  const place: typeof project = (longitude, latitude) => {
    const [x, y] = project(longitude, latitude);
    return [scale * (x - box.left - box.width / 2), scale * (y - box.bottom - box.height / 2)];
  };
  placeAll(place);
  placeTheRest(points, input.graph, new Random(1));

  const span = Math.max(width, north - south) || LONE_SPAN;
  const lines = input.land ? await (await import('./land')).landLines({ meridian, span, place }) : [];
  return {
    ...positionsOf(points),
    backdrop: { lines, captions: [] },
    note:
      lostCount > 0
        ? `${countOf(lostCount, 'node')} with no coordinates: placed by their neighbours, or below the map.`
        : undefined,
  };
});

const LATITUDE = ['latitude', 'lat'];
const LONGITUDE = ['longitude', 'lon', 'lng', 'long'];

/** The column called by one of the words, or else one with such a word in its name, like `pickupLat`. */
function named(names: string[], words: string[]): string | undefined {
  return (
    names.find((name) => words.includes(name.toLowerCase())) ??
    names.find((name) => wordsInName(name).some((word) => words.includes(word)))
  );
}

export const geographic = defineLayout({
  id: 'geographic',
  title: 'Geographic',
  sentence: 'Puts each node on a map, by its latitude and longitude.',
  parameters: {
    latitude: column({
      on: 'nodes',
      numeric: true,
      label: 'Latitude',
      help: 'Degrees north, from −90 to 90.',
    }),
    longitude: column({
      on: 'nodes',
      numeric: true,
      label: 'Longitude',
      help: 'Degrees east, from −180 to 180.',
    }),
    projection: choice({
      label: 'Projection',
      help: 'Left to itself, Mercator for a region and Equal Earth for the world.',
      options: { auto: 'Automatic', equal_earth: 'Equal Earth', mercator: 'Mercator', flat: 'Plain grid' },
    }).default('auto'),
    land: flag({ label: 'Outlines', help: 'Draws coasts and borders behind the graph.' }).default(true),
  },
  guess: (facts) => ({
    latitude: named(numericNames(facts), LATITUDE),
    longitude: named(numericNames(facts), LONGITUDE),
  }),
  objection: (facts) =>
    numericNames(facts).length > 1 ? undefined : 'The nodes have no columns of latitude and longitude.',
  async run(context, { latitude, longitude, projection, land }) {
    return context.compute.solo(mapKernel, {
      latitudes: await numbersIn(context.graph, latitude),
      longitudes: await numbersIn(context.graph, longitude),
      graph: (await shapeOf(context)).graph,
      projection,
      land,
    });
  },
});

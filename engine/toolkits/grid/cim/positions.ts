import type { Grid } from '@/engine/toolkits/grid/model';
import { type CimObjects, linked, listsBy } from './objects';

type Point = [x: number, y: number];

const WGS_84 = /4326|CRS84/i;

function middleOf(route: Point[]): Point | undefined {
  if (route.length === 0) return undefined;
  const [before, after] = [route[(route.length - 1) >> 1], route[route.length >> 1]];
  return [(before[0] + after[0]) / 2, (before[1] + after[1]) / 2];
}

/** Equipment lies midway along its points. A connectivity node lies at a device on it, or else a cable's end. */
export function positionsOf(objects: CimObjects, { items, terminals }: Grid) {
  const pointsAt = listsBy(objects, 'PositionPoint', 'Location', 'sequenceNumber');
  // Either of the two may name the other.
  const locationsOf = listsBy(objects, 'Location', 'PowerSystemResources', 'sequenceNumber');
  const locations = items.map(
    ({ id }) => linked(objects, objects.get(id), 'Location') ?? locationsOf.get(id)?.[0],
  );
  const routes = locations.map((location) =>
    (pointsAt.get(location?.id ?? '') ?? [])
      .map((point) => [point.number('xPosition'), point.number('yPosition')])
      .filter((point): point is Point => !point.includes(undefined)),
  );
  const points = routes.map(middleOf);
  for (const { equipment, joint } of terminals) {
    if (routes[equipment].length === 1) points[joint] ??= points[equipment];
  }
  for (const { equipment, joint, terminal } of terminals) {
    points[joint] ??= routes[equipment].at(terminal === 1 ? 0 : -1);
  }

  const systems = locations.map((location) => linked(objects, location, 'CoordinateSystem')?.text('crsUrn'));
  const isGeographic =
    systems.every((system) => system === undefined || WGS_84.test(system)) &&
    points.every((point) => !point || (Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90));
  return { points, names: isGeographic ? ['longitude', 'latitude'] : ['x', 'y'] };
}

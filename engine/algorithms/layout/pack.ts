import { boxAround, centre, FRAME, newPoints, type Points } from './points';

/** A component with under this share of the largest one's nodes is a speck. */
const SPECK = 0.1;
/** Specks together get at most this share of the area of the rest, however many they are. */
const SPECK_AREA = 0.22;

interface Tile {
  points: Points;
  width: number;
  height: number;
}

/** Centres the points in a tile with `unit` squared of area for each node, margin included. */
function tileOf(points: Points, unit: number): Tile {
  const box = boxAround(points);
  const side = Math.sqrt(points.x.length);
  const longest = Math.max(box.width, box.height);
  const size = Math.max(Math.sqrt(box.width * box.height), longest / 1.5);
  const scale = longest > 0 ? (unit * (side - 0.8)) / size : 0;
  centre(points, scale);
  const margin = unit * (1 + side / 12);
  return { points, width: box.width * scale + margin, height: box.height * scale + margin };
}

function gridOf(count: number): Points {
  const side = Math.ceil(Math.sqrt(count));
  const { x, y } = newPoints(count);
  return { x: x.map((_, i) => Math.floor(i / side)), y: y.map((_, i) => -(i % side)) };
}

/** Moves the pieces into columns side by side. `ranked` come largest first, and `dust` count as specks. */
function pack(ranked: Points[], dust: Points[]): void {
  const components = [...ranked, ...dust];
  const isSpeck = (points: Points) =>
    dust.includes(points) || points.x.length < SPECK * components[0].x.length;
  const nodesIn = (some: Points[]) => some.reduce((total, points) => total + points.x.length, 0);
  const speckNodes = nodesIn(components.filter(isSpeck));
  const speckUnit = Math.min(1, Math.sqrt((SPECK_AREA * (nodesIn(components) - speckNodes)) / speckNodes));
  const tiles = components.map((points) => tileOf(points, isSpeck(points) ? speckUnit : 1));
  const area = tiles.reduce((total, tile) => total + tile.width * tile.height, 0);
  const height = Math.max(tiles[0].height, 1.1 * Math.sqrt((area * FRAME.height) / FRAME.width));

  let left = 0;
  for (let first = 0, end = 0; first < tiles.length; first = end) {
    let filled = 0;
    let width = 0;
    while (end < tiles.length && (end === first || filled + tiles[end].height <= height)) {
      filled += tiles[end].height;
      width = Math.max(width, tiles[end++].width);
    }
    let top = filled / 2;
    for (const { points, height: own } of tiles.slice(first, end)) {
      for (let node = 0; node < points.x.length; node++) {
        points.x[node] += left + width / 2;
        points.y[node] += top - own / 2;
      }
      top -= own;
    }
    left += width;
  }
}

/** One component's positions, and its nodes' numbers in the whole graph. */
export type Piece = Points & { nodes: Int32Array };

/** A position for every node: the pieces, largest first, side by side, and then the `rest` in rows. */
export function packComponents(pieces: Piece[], rest: Int32Array): Points {
  const all = newPoints(pieces.reduce((count, { nodes }) => count + nodes.length, rest.length));
  const dust = rest.length > 0 ? [{ ...gridOf(rest.length), nodes: rest }] : [];
  if (pieces.length > 0) pack(pieces, dust);
  for (const { nodes, x, y } of [...pieces, ...dust]) {
    nodes.forEach((node, place) => {
      all.x[node] = x[place];
      all.y[node] = y[place];
    });
  }
  return all;
}

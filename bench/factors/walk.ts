import { Random } from '@/engine/core/random';

const BLOCK = 4;
const POSES_PER_CELL = 0.6;
const SHIFT = 0.05;
const TURN = 0.01;

interface Pose {
  x: number;
  y: number;
  heading: number;
}

/**
 * A g2o file of a robot that roams a square city, whose area grows with the walk. It measures each step,
 * and closes a loop with its last visit whenever it returns to a place. There are no vertex lines.
 */
export function cityWalk(poses: number, dimensions: 2 | 3): string {
  const random = new Random(1);
  const noise = (deviation: number) => (random.fraction() - 0.5) * Math.sqrt(12) * deviation;
  const side = BLOCK * Math.ceil(Math.sqrt(poses / POSES_PER_CELL) / BLOCK);
  const path: Pose[] = [{ x: 0, y: 0, heading: 0 }];

  function edge(from: number, to: number): string {
    const { x, y, heading } = path[from];
    const [dx, dy] = [path[to].x - x, path[to].y - y];
    const ahead = Math.cos(heading) * dx + Math.sin(heading) * dy + noise(SHIFT);
    const left = Math.cos(heading) * dy - Math.sin(heading) * dx + noise(SHIFT);
    const turn = path[to].heading - heading + noise(TURN);
    const [shift, spin] = [SHIFT ** -2, TURN ** -2];
    if (dimensions === 2) {
      return `EDGE_SE2 ${from} ${to} ${ahead} ${left} ${turn} ${diagonal([shift, shift, spin])}`;
    }
    const quaternion = [noise(TURN / 2), noise(TURN / 2), Math.sin(turn / 2), Math.cos(turn / 2)].join(' ');
    const information = diagonal([shift, shift, shift, 4 * spin, 4 * spin, 4 * spin]);
    return `EDGE_SE3:QUAT ${from} ${to} ${ahead} ${left} ${noise(SHIFT)} ${quaternion} ${information}`;
  }

  function stepFrom({ x, y, heading }: Pose): Pose {
    const isCrossing = x % BLOCK === 0 && y % BLOCK === 0;
    const steps = (isCrossing ? [-1, 0, 1] : [0])
      .map((quarters) => heading + (quarters * Math.PI) / 2)
      .map((to) => ({ x: x + Math.round(Math.cos(to)), y: y + Math.round(Math.sin(to)), heading: to }))
      .filter((next) => Math.min(next.x, next.y) >= 0 && Math.max(next.x, next.y) <= side);
    return steps[random.below(steps.length)];
  }

  const lines: string[] = [];
  const lastVisits = new Map<number, number>();
  for (let pose = 1; pose < poses; pose++) {
    path.push(stepFrom(path[pose - 1]));
    lines.push(edge(pose - 1, pose));
    const place = path[pose].x * (side + 1) + path[pose].y;
    const earlier = lastVisits.get(place);
    if (earlier !== undefined) lines.push(edge(earlier, pose));
    lastVisits.set(place, pose);
  }
  return `${lines.join('\n')}\n`;
}

/** The upper triangle of a diagonal matrix. */
function diagonal(entries: number[]): string {
  return entries.map((entry, row) => entry + ' 0'.repeat(entries.length - 1 - row)).join(' ');
}

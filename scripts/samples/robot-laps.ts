/** A robot's two laps of a yard with beacons, as a g2o file whose poses are only its drifting odometry. */
import { Random } from '@/engine/core/random';

type Pose = [x: number, y: number, heading: number];

const POSES_PER_LAP = 36;
const POSE_COUNT = 2 * POSES_PER_LAP;
const BEACONS = [
  [11, 0],
  [0, 6],
  [-11, 0],
  [0, -6],
];
const SIGHT = 9;
/** Standard deviations, in metres and radians. */
const ODOMETRY = [0.08, 0.08, 0.04];
const RECOGNITION = [0.1, 0.1, 0.05];
const SIGHTING = [0.05, 0.2];

const wrapped = (angle: number) => Math.atan2(Math.sin(angle), Math.cos(angle));
const line = (start: string, values: number[]) =>
  `${start} ${values.map((value) => value.toFixed(4)).join(' ')}\n`;

/** The second lap runs inside the first. */
function truePose(step: number): Pose {
  const angle = (2 * Math.PI * step) / POSES_PER_LAP;
  const inset = (2 * step) / POSES_PER_LAP;
  const [wide, deep] = [20 - inset, 14 - inset];
  return [
    wide * Math.cos(angle),
    deep * Math.sin(angle),
    Math.atan2(deep * Math.cos(angle), -wide * Math.sin(angle)),
  ];
}

function seenFrom([x, y, heading]: Pose, [otherX, otherY, otherHeading = 0]: number[]): Pose {
  const [cos, sin, dx, dy] = [Math.cos(heading), Math.sin(heading), otherX - x, otherY - y];
  return [cos * dx + sin * dy, cos * dy - sin * dx, wrapped(otherHeading - heading)];
}

function moved([x, y, heading]: Pose, [ahead, left, turn]: number[]): Pose {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return [x + cos * ahead - sin * left, y + sin * ahead + cos * left, wrapped(heading + turn)];
}

export function robotLaps(): string {
  const random = new Random(7);
  // Box and Muller's transform.
  const normal = () =>
    Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
  const noisy = (values: number[], deviations: number[]) =>
    values.map((value, index) => value + deviations[index] * normal());
  const edges: string[] = [];

  function measure(from: number, to: number, deviations: number[]): number[] {
    const measured = noisy(seenFrom(truePose(from), truePose(to)), deviations);
    const [x, y, heading] = deviations.map((deviation) => 1 / (deviation * deviation));
    edges.push(line(`EDGE_SE2 ${from} ${to}`, [...measured, x, 0, 0, y, 0, heading]));
    return measured;
  }

  const poses = [truePose(0)];
  const beacons = new Map<number, string>();
  for (let step = 1; step < POSE_COUNT; step++) {
    poses.push(moved(poses[step - 1], measure(step - 1, step, ODOMETRY)));
    if (step >= POSES_PER_LAP && step % 6 === 0) measure(step - POSES_PER_LAP, step, RECOGNITION);
    for (const [index, beacon] of BEACONS.entries()) {
      const [ahead, left] = seenFrom(truePose(step), beacon);
      if (step % 2 === 1 || Math.hypot(ahead, left) > SIGHT) continue;
      const [bearing, range] = noisy([Math.atan2(left, ahead), Math.hypot(ahead, left)], SIGHTING);
      const id = 100 + index;
      edges.push(line(`BR ${step} ${id}`, [bearing, range, ...SIGHTING]));
      const [x, y] = moved(poses[step], [range * Math.cos(bearing), range * Math.sin(bearing), 0]);
      if (!beacons.has(id)) beacons.set(id, line(`VERTEX_XY ${id}`, [x, y]));
    }
  }
  const vertices = poses.map((pose, step) => line(`VERTEX_SE2 ${step}`, pose));
  return ['# Made for Weft\n', ...vertices, ...beacons.values(), 'FIX 0\n', ...edges].join('');
}

/** Poses as numbers: x, y, θ in the plane, and x, y, z, qx, qy, qz, qw in space. No `out` may be an input. */

export const wrapAngle = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

export interface Group {
  /** out = a·b */
  compose(a: Float64Array, b: Float64Array, out: Float64Array): void;
  invert(a: Float64Array, out: Float64Array): void;
}

export const planar: Group = {
  compose(a, b, out) {
    const cos = Math.cos(a[2]);
    const sin = Math.sin(a[2]);
    out[0] = a[0] + cos * b[0] - sin * b[1];
    out[1] = a[1] + sin * b[0] + cos * b[1];
    out[2] = wrapAngle(a[2] + b[2]);
  },
  invert(a, out) {
    const cos = Math.cos(a[2]);
    const sin = Math.sin(a[2]);
    out[0] = -cos * a[0] - sin * a[1];
    out[1] = sin * a[0] - cos * a[1];
    out[2] = -a[2];
  },
};

/** Turns a vector by a spatial pose's rotation. */
export function rotate(pose: Float64Array, x: number, y: number, z: number, out: Float64Array): void {
  const crossX = 2 * (pose[4] * z - pose[5] * y);
  const crossY = 2 * (pose[5] * x - pose[3] * z);
  const crossZ = 2 * (pose[3] * y - pose[4] * x);
  out[0] = x + pose[6] * crossX + pose[4] * crossZ - pose[5] * crossY;
  out[1] = y + pose[6] * crossY + pose[5] * crossX - pose[3] * crossZ;
  out[2] = z + pose[6] * crossZ + pose[3] * crossY - pose[4] * crossX;
}

export const spatial: Group = {
  compose(a, b, out) {
    rotate(a, b[0], b[1], b[2], out);
    for (let axis = 0; axis < 3; axis++) out[axis] += a[axis];
    out[3] = a[6] * b[3] + a[3] * b[6] + a[4] * b[5] - a[5] * b[4];
    out[4] = a[6] * b[4] + a[4] * b[6] + a[5] * b[3] - a[3] * b[5];
    out[5] = a[6] * b[5] + a[5] * b[6] + a[3] * b[4] - a[4] * b[3];
    out[6] = a[6] * b[6] - a[3] * b[3] - a[4] * b[4] - a[5] * b[5];
    // Keeps the quaternion of length 1, and on the side where w is positive.
    const scale = (out[6] < 0 ? -1 : 1) / Math.sqrt(out[3] ** 2 + out[4] ** 2 + out[5] ** 2 + out[6] ** 2);
    for (let part = 3; part < 7; part++) out[part] *= scale;
  },
  invert(a, out) {
    for (let part = 3; part < 6; part++) out[part] = -a[part];
    out[6] = a[6];
    rotate(out, -a[0], -a[1], -a[2], out);
  },
};

/** The spatial pose of a translation and a rotation vector, which are six numbers from `at` on. */
export function fromRotationVector(numbers: ArrayLike<number>, at: number, out: Float64Array): void {
  const angle = Math.sqrt(numbers[at + 3] ** 2 + numbers[at + 4] ** 2 + numbers[at + 5] ** 2);
  const scale = angle === 0 ? 0 : Math.sin(angle / 2) / angle;
  for (let axis = 0; axis < 3; axis++) {
    out[axis] = numbers[at + axis];
    out[3 + axis] = scale * numbers[at + 3 + axis];
  }
  out[6] = Math.cos(angle / 2);
}

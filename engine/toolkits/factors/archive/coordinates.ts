/** RoME turns a 3D pose by a rotation vector, where Weft has a quaternion. Other coordinates agree. */

export function fromArchive(coordinates: number[], isPose3: boolean): number[] {
  if (!isPose3 || coordinates.length !== 6) return coordinates;
  const turn = coordinates.slice(3);
  const angle = Math.hypot(...turn);
  const scale = angle === 0 ? 0 : Math.sin(angle / 2) / angle;
  return [...coordinates.slice(0, 3), ...turn.map((part) => part * scale), Math.cos(angle / 2)];
}

export function toArchive(coordinates: number[], isPose3: boolean): number[] {
  if (!isPose3 || coordinates.length !== 7) return coordinates;
  const [axis, w] = [coordinates.slice(3, 6), coordinates[6]];
  const sine = Math.hypot(...axis);
  const scale = sine === 0 ? 0 : ((w < 0 ? -2 : 2) * Math.atan2(sine, Math.abs(w))) / sine;
  return [...coordinates.slice(0, 3), ...axis.map((part) => part * scale)];
}

/** A small turn's quaternion is half its rotation vector, so each rotational row and column doubles. */
export const informationScale = (row: number, column: number, isPose3: boolean): number =>
  isPose3 ? (row < 3 ? 1 : 2) * (column < 3 ? 1 : 2) : 1;

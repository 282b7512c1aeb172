import type { Wiring } from './wiring';

/** The picture's height for a width of 1. */
const HEIGHT = 0.75;

/** Sets the network and any ganged transformers beside the one transformer that carries the tree. */
function gatherSupply(supply: number[], children: number[][], rows: Float64Array): void {
  const carriers = supply.filter((item) => children[item].length > 0);
  if (carriers.length !== 1) return;
  const [row, place] = [rows[carriers[0]], supply.indexOf(carriers[0])];
  for (const [at, item] of supply.entries()) rows[item] = row + place - at;
}

/**
 * Positions with the supply on the left: a column for each depth, a row for each leaf, and a parent midway
 * between its children. What the trace did not reach hangs from the nearest thing that it did.
 */
export function feederTree({ items, terminalsOf }: Wiring, parents: Int32Array) {
  const children = items.map((): number[] => []);
  const isPlaced = Uint8Array.from(parents, (parent) => Number(parent >= 0));
  const roots = [...new Set(parents.filter((parent) => parent >= 0 && parents[parent] < 0))];
  for (const [item, parent] of parents.entries()) if (parent >= 0) children[parent].push(item);
  for (const root of roots) isPlaced[root] = 1;

  function adopt(queue: number[]): void {
    for (const item of queue) {
      for (const { equipment, joint } of terminalsOf[item]) {
        const other = equipment + joint - item;
        if (isPlaced[other]) continue;
        isPlaced[other] = 1;
        children[item].push(other);
        queue.push(other);
      }
    }
  }
  adopt([...items.keys()].filter((item) => isPlaced[item]));
  for (const item of items.keys()) {
    if (isPlaced[item]) continue;
    isPlaced[item] = 1;
    roots.push(item);
    adopt([item]);
  }

  const [x, y] = [new Float64Array(items.length), new Float64Array(items.length)];
  const order: number[] = [];
  let [rows, columns] = [0, 1];
  for (const stack = roots.toReversed(); stack.length > 0; ) {
    const item = stack.pop() as number;
    order.push(item);
    columns = Math.max(columns, x[item]);
    if (children[item].length === 0) y[item] = -rows++;
    for (const child of children[item].toReversed()) {
      x[child] = x[item] + 1;
      stack.push(child);
    }
  }
  for (const item of order.reverse()) {
    const own = children[item];
    if (x[item] === 0) gatherSupply(own, children, y);
    if (own.length > 0) y[item] = (y[own[0]] + y[own[own.length - 1]]) / 2;
  }
  return { x: x.map((depth) => depth / columns), y: y.map((row) => (HEIGHT * row) / rows) };
}

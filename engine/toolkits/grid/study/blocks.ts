/**
 * What lies between each node and the ground. The branches on its paths there are exactly those of a chain of
 * biconnected blocks: a single branch where the network is radial, a mesh elsewhere. Found by depth-first
 * search (Hopcroft and Tarjan, 1973).
 */
import { GROUND } from './nodal';

export interface Block {
  /** Its node nearest the ground. */
  top: number;
  /** Its other nodes. */
  nodes: number[];
  links: number[];
}

/** Each block comes after the one that holds its top. Loops are in none. */
export function blocksOf(nodeCount: number, links: readonly { from: number; to: number }[]): Block[] {
  const unseen = Array.from({ length: nodeCount }, (): number[] => []);
  for (let link = links.length - 1; link >= 0; link--) {
    unseen[links[link].from].push(link);
    unseen[links[link].to].push(link);
  }
  const isCrossed = new Uint8Array(links.length);
  const depths = new Int32Array(nodeCount).fill(-1);
  const pending = { nodes: [] as number[], links: [] as number[] };
  /** With the least depth that its subtree links to, and what was pending when it was entered. */
  const path = [{ node: GROUND, least: 0, nodes: 0, links: 0 }];
  const blocks: Block[] = [];
  depths[GROUND] = 0;
  while (path.length > 0) {
    const visit = path[path.length - 1];
    const link = unseen[visit.node].pop();
    if (link === undefined) {
      path.pop();
      const parent = path.at(-1);
      if (!parent) break;
      parent.least = Math.min(parent.least, visit.least);
      if (visit.least < depths[parent.node]) continue;
      const [nodes, own] = [pending.nodes.splice(visit.nodes), pending.links.splice(visit.links)];
      blocks.push({ top: parent.node, nodes, links: own });
      continue;
    }
    const other = links[link].from + links[link].to - visit.node;
    if (isCrossed[link] || other === visit.node) continue;
    isCrossed[link] = 1;
    if (depths[other] < 0) {
      depths[other] = path.length;
      path.push({
        node: other,
        least: path.length,
        nodes: pending.nodes.length,
        links: pending.links.length,
      });
      pending.nodes.push(other);
    } else visit.least = Math.min(visit.least, depths[other]);
    pending.links.push(link);
  }
  return blocks.reverse();
}

import { describe, expect, test } from 'vitest';
import { cases, peers } from '@/test/fixtures/peer-answers.json';
import { graphOf } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();
const DIGITS = 7;

describe.each(cases)(`${peers} agree: $name`, ({ nodeCount, edges, directed, answers }) => {
  test.each(answers)('$step', async (peer) => {
    expect.hasAssertions();
    const ours = await run(graphOf(nodeCount, edges, { directed }), peer.step);
    if (peer.column) expectClose(ours.column(peer.column), peer.values, DIGITS);
    if (peer.edgeColumn) {
      const values = ours.edges.map((edge) => (edge.source === edge.target ? null : edge[peer.edgeColumn]));
      expectClose(values, peer.values, DIGITS);
    }
    if (peer.tableColumn) {
      const values = ours.table.map((row) => row[peer.tableColumn]);
      expectClose(values, peer.values, DIGITS);
    }
    if (peer.shape) expect([ours.nodes.length, ours.edges.length]).toEqual(peer.shape);
    for (const key in peer.summary) expect(ours.summary[key], key).toBeCloseTo(peer.summary[key], DIGITS);
    for (const key in peer.atLeast) expect(ours.summary[key], key).toBeGreaterThanOrEqual(peer.atLeast[key]);
  });
});

import { countOf, formatNumber } from '@/engine/core/words';
import { markdownTable } from '../markdown';
import { type Figure, HOSTS, type WeftTimes } from './figures';
import { PEERS } from './kernels';
import { judge, TARGETS, type Target, type Verdict } from './targets';

const HOST_TITLES = { node: 'Node', single: 'Node, 1 thread', chromium: 'Chromium' };

const time = (ms?: number) =>
  ms === undefined ? '' : ms < 10 ? ms.toFixed(1) : formatNumber(Math.round(ms));
const bothTimes = (times?: WeftTimes) => (times ? `${time(times.warm)} (${time(times.first)})` : '');

function notesOn({ kernel, modularity = {}, leftOut, disagreements }: Figure): string[] {
  const scores = Object.entries(modularity).map(([who, score]) => `${who} ${score.toFixed(4)}`);
  return [
    ...(scores.length > 0 ? [`modularity of ${scores.join(', ')}`] : []),
    ...Object.entries(leftOut).map(([who, why]) => `${who} is left out: ${why}`),
    ...Object.entries(disagreements).map(([who, how]) => `Weft DISAGREES with ${who}: ${how}`),
  ].map((note) => `- ${kernel}: ${note}`);
}

/** The figures of one graph. */
export function timesTable(figures: Figure[]): string {
  const [{ graph, nodes, edges }] = figures;
  const hosts = HOSTS.filter((host) => figures.some(({ weft }) => weft[host]));
  const peers = PEERS.filter((peer) => figures.some((figure) => figure.peers[peer]));
  const rows = figures.map((figure) => [
    figure.kernel,
    ...hosts.map((host) => bothTimes(figure.weft[host])),
    ...peers.map((peer) => time(figure.peers[peer])),
  ]);
  return [
    `${graph}: ${countOf(nodes, 'node')}, ${countOf(edges, 'edge')}. Milliseconds, warm (first).\n`,
    `${markdownTable(['Kernel', ...hosts.map((host) => HOST_TITLES[host]), ...peers], rows)}\n`,
    ...figures.flatMap(notesOn),
  ].join('\n');
}

function verdictText({ unit = '×' }: Target, verdict?: Verdict): string {
  if (!verdict) return '';
  const { value, isMet, worst } = verdict;
  const where = worst ? ` (${worst.kernel}, ${worst.graph})` : '';
  return `${isMet ? 'met' : 'missed'}: ${formatNumber(value)}${unit}${where}`;
}

export function targetsTable(figures: Figure[]): string {
  const rows = TARGETS.map((target) => {
    const warm = judge(target, figures, 'warm');
    return [
      target.title,
      `${target.must === 'reach' ? '≥' : '≤'} ${target.bound}${target.unit ?? '×'}`,
      String(warm?.count ?? 0),
      verdictText(target, warm) || 'not judged',
      verdictText(target, judge(target, figures, 'first')),
      verdictText(target, judge(target, figures, 'kernels')),
    ];
  });
  return markdownTable(['Target', 'Wanted', 'Cases', 'Warm step', 'First step', 'Kernels alone'], rows);
}

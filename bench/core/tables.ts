import { countOf, formatNumber } from '@/engine/core/words';
import { markdownTable } from '../markdown';
import { type Figure, HOSTS, type WeftTimes } from './figures';
import { PEERS } from './kernels';
import { judge, TARGETS, type Target, type Verdict } from './targets';

const HOST_TITLES = { node: 'Node', single: 'Node, 1 thread', chromium: 'Chromium' };

const time = (ms?: number) =>
  ms === undefined ? '' : ms < 10 ? ms.toFixed(1) : formatNumber(Math.round(ms));
const allTimes = (times?: WeftTimes) =>
  times ? `${time(times.kernels)} (${time(times.warm)}, ${time(times.first)})` : '';

function notesOn({ kernel, modularity = {}, leftOut, disagreements, failures = {} }: Figure): string[] {
  const scores = Object.entries(modularity).map(([who, score]) => `${who} ${score.toFixed(4)}`);
  return [
    ...(scores.length > 0 ? [`modularity of ${scores.join(', ')}`] : []),
    ...Object.entries(leftOut).map(([who, why]) => `${who} is left out: ${why}`),
    ...Object.entries(disagreements).map(([who, how]) => `Weft DISAGREES with ${who}: ${how}`),
    ...Object.entries(failures).map(([host, error]) => `Weft FAILED in ${host}: ${error}`),
  ].map((note) => `- ${kernel}: ${note}`);
}

/** The figures of one graph. */
export function timesTable(figures: Figure[]): string {
  const [{ graph, nodes, edges }] = figures;
  const hosts = HOSTS.filter((host) => figures.some(({ weft }) => weft[host]));
  const peers = PEERS.filter((peer) => figures.some((figure) => figure.peers[peer]));
  const rows = figures.map((figure) => [
    figure.kernel,
    ...hosts.map((host) => allTimes(figure.weft[host])),
    ...peers.map((peer) => time(figure.peers[peer])),
  ]);
  return [
    `${graph}: ${countOf(nodes, 'node')}, ${countOf(edges, 'edge')}. Milliseconds: kernel (warm step, first step).\n`,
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
    const verdicts = (['kernels', 'warm', 'first'] as const).map((phase) => judge(target, figures, phase));
    const count = verdicts.find(Boolean)?.count ?? 0;
    return [
      target.title,
      `${target.must === 'reach' ? '≥' : '≤'} ${target.bound}${target.unit ?? '×'}`,
      count > 0 ? String(count) : 'none',
      ...verdicts.map((verdict) => verdictText(target, verdict)),
    ];
  });
  return markdownTable(['Target', 'Wanted', 'Cases', 'Kernel', 'Warm step', 'First step'], rows);
}

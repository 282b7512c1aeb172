import * as Plot from '@observablehq/plot';
import { useMemo } from 'react';
import { Swatch } from '@/components/ui/swatch';
import { cssColor } from '@/engine/core/colors';
import { countOf, formatNumber, formatPercent } from '@/engine/core/words';
import { GROUP_COLORS } from '@/engine/scene/palette';
import type { Ending, SuperstepCounts } from '@/engine/toolkits/programs/trace-types';
import { trafficOf } from '@/engine/toolkits/programs/traffic';
import type { Recording } from '@/workers/session/programs';
import { useRun } from './run-store';
import { StepChart } from './step-chart';
import { describeData } from './words';

const [LOCAL, REMOTE, , TOTAL] = GROUP_COLORS.map(cssColor);
/** An aggregator that spans more than this factor is drawn on a log scale. */
const WIDE_SPAN = 1000;

const ENDINGS: Record<Ending, string> = {
  halted: 'Every vertex halted after',
  stopped: 'The program stopped itself after',
  limit: 'It reached its limit of',
  failed: 'It failed after',
};

interface ChartProps {
  history: SuperstepCounts[];
  now: SuperstepCounts;
}

function Messages({ history, now }: ChartProps) {
  const marks = useMemo(() => {
    // Many bars would be lost among their gaps.
    const half = history.length > 40 ? 0.5 : 0.42;
    const bar = {
      x1: ({ superstep }: SuperstepCounts) => superstep - half,
      x2: ({ superstep }: SuperstepCounts) => superstep + half,
      shapeRendering: 'crispEdges',
    };
    return [
      Plot.rect(history, { ...bar, y1: 0, y2: 'local', fill: LOCAL }),
      Plot.rect(history, { ...bar, y1: 'local', y2: ({ local, remote }) => local + remote, fill: REMOTE }),
    ];
  }, [history]);
  return (
    <section aria-label="Messages">
      <div className="flex flex-wrap items-center gap-x-3 text-xs tabular-nums">
        <h3 className="mr-auto font-semibold">Messages</h3>
        <p title="Sent within a part" className="flex items-center gap-1">
          <Swatch color={LOCAL} /> {formatNumber(now.local)} local
        </p>
        <p title="Sent from one part to another" className="flex items-center gap-1">
          <Swatch color={REMOTE} /> {formatNumber(now.remote)} remote
        </p>
      </div>
      <StepChart
        label="Local and remote messages by superstep"
        marks={marks}
        last={history.length - 1}
        height={92}
      />
    </section>
  );
}

function Aggregator({ name, history, now }: ChartProps & { name: string }) {
  const { marks, isLog } = useMemo(() => {
    const points = history.flatMap(({ superstep, aggregated: { [name]: total } }) =>
      typeof total === 'number' && Number.isFinite(total) ? [[superstep, total]] : [],
    );
    const totals = points.map(([, total]) => total);
    const positive = totals.filter((total) => total > 0).sort((a, b) => a - b);
    const isLog = !totals.some((total) => total < 0) && (positive.at(-1) ?? 0) > WIDE_SPAN * positive[0];
    const shown = points.filter(([, total]) => !isLog || total > 0);
    const isFlat = new Set(totals).size < 2;
    return { isLog, marks: isFlat ? undefined : [Plot.line(shown, { stroke: TOTAL, strokeWidth: 2 })] };
  }, [history, name]);
  return (
    <section aria-label={`Aggregator ${name}`}>
      <div className="flex justify-between gap-3 text-xs">
        <h3 className="min-w-0 wrap-anywhere text-muted">
          <span className="font-semibold text-ink">{name}</span> aggregator{isLog && ', log scale'}
        </h3>
        <p className="line-clamp-3 text-right wrap-anywhere tabular-nums">
          {describeData(now.aggregated[name])}
        </p>
      </div>
      {marks && (
        <StepChart
          label={`${name} by superstep`}
          marks={marks}
          isLog={isLog}
          last={history.length - 1}
          height={68}
        />
      )}
    </section>
  );
}

function summarise({ history, ending }: Recording): string {
  const { messages, remote } = trafficOf(history);
  const share = messages > 0 ? `, ${formatPercent(remote / messages)} of them remote` : '';
  const supersteps = countOf(history.length, 'superstep');
  return `${ending ? ENDINGS[ending] : 'So far'} ${supersteps}: ${countOf(messages, 'message')}${share}.`;
}

export function Supersteps({ recording }: { recording: Recording }) {
  const { history } = recording;
  const now = history.at(useRun((run) => run.position));
  if (!now) return null;
  return (
    <>
      <p role="status" aria-label="Outcome">
        {summarise(recording)}
      </p>
      <Messages history={history} now={now} />
      {Object.keys(now.aggregated).map((name) => (
        <Aggregator key={name} name={name} history={history} now={now} />
      ))}
      <p className="text-xs text-muted">Select a node to see its inbox and outbox under Inspect.</p>
    </>
  );
}

import { lazy, type ReactNode, useState } from 'react';
import { showResult, useDrawer } from '@/components/shell/drawer-store';
import { useAnalysis, useStore } from '@/components/state/store';
import { infoFor } from '@/components/steps/operations';
import { PlayButton } from '@/components/stream/play-button';
import { usePlayer } from '@/components/stream/player-store';
import { Boundary } from '@/components/ui/boundary';
import { Select } from '@/components/ui/inputs';
import { Segments } from '@/components/ui/segments';
import { countOf } from '@/engine/core/words';
import type { OperationInfo } from '@/engine/operations/describe';
import type { Sort } from '@/engine/store/order';
import type { TableInfo } from '@/workers/session/results';
import { DownloadTable } from './download-table';
import { HeatMap } from './heat-map';
import { ResultTable } from './result-table';

const ResultChart = lazy(() => import('./chart/result-chart'));
const StreamPlayer = lazy(() => import('@/components/stream/stream-player'));

const MATRIX_VIEWS = { drawn: 'Heat map', rows: 'Entries' };
const CHART_VIEWS = { drawn: 'Chart', rows: 'Table' };

interface ResultProps {
  /** The step's place. */
  index: number;
  info: OperationInfo;
  table: TableInfo;
  /** Says which step it is. */
  children: ReactNode;
}

function Result({ index, info, table, children }: ResultProps) {
  const [sort, setSort] = useState<Sort>();
  const [view, setView] = useState<'drawn' | 'rows'>('drawn');
  const isMatrix = info.table === 'matrix' && table.rowCount > 0;
  const chart = table.rowCount > 0 ? info.chart : undefined;
  const isDrawn = view === 'drawn' && (isMatrix || chart !== undefined);
  const namesNodes = info.table === 'nodes';
  const isPlayed = usePlayer((player) => player.tableKey === table.key);
  if (isPlayed && chart) {
    return (
      <StreamPlayer tableKey={table.key} chart={chart}>
        {children}
      </StreamPlayer>
    );
  }
  return (
    <div className="flex h-full flex-col">
      <div className="flex min-h-10 shrink-0 flex-wrap items-center gap-x-3 border-b px-4">
        {children}
        {info.table === 'stream' && chart && <PlayButton index={index} tableKey={table.key} />}
        <p className="flex-1 truncate text-muted">
          {isMatrix ? countOf(table.rowCount, 'entry', 'entries') : countOf(table.rowCount, 'row')}
          {namesNodes && table.rowCount > 0 && !isDrawn && ' · choose one to light it up'}
        </p>
        {(isMatrix || chart) && (
          <Segments
            label="Show as"
            choices={chart ? CHART_VIEWS : MATRIX_VIEWS}
            value={view}
            onChange={(chosen) => setView(chosen)}
          />
        )}
        <DownloadTable name={info.id} table={table} sort={sort} />
      </div>
      <div className="min-h-0 flex-1">
        {isDrawn && isMatrix && <HeatMap tableKey={table.key} />}
        {isDrawn && chart && (
          <Boundary name="The chart">
            <ResultChart tableKey={table.key} chart={chart} />
          </Boundary>
        )}
        {!isDrawn && (
          <ResultTable
            title={info.title}
            table={table}
            idColumns={namesNodes ? table.columns.map(({ name }) => name) : []}
            sort={sort}
            onSort={setSort}
          />
        )}
      </div>
    </div>
  );
}

export function ResultPanel() {
  const steps = useAnalysis(({ recipe }) => recipe.steps);
  const outcomes = useStore((state) => state.outcomes);
  const wanted = useDrawer((drawer) => drawer.resultStep);
  const results = steps.flatMap((step, index) => {
    const info = infoFor(step.op);
    const outcome = outcomes.get(step);
    const table = outcome?.status === 'done' ? outcome.table : undefined;
    return info?.table && (table || index === wanted) ? [{ index, info, table }] : [];
  });
  const { index, info, table } = results.find((result) => result.index === wanted) ?? results.at(-1) ?? {};
  if (index === undefined || !info || !table) {
    return (
      <p className="p-4 text-muted">
        {info
          ? `The table will be here when “${info.title}” has run.`
          : 'A step that answers with a table shows it here: routes, likely links, matches or a matrix. Add one on the left.'}
      </p>
    );
  }
  return (
    <Result key={table.key} index={index} info={info} table={table}>
      {results.length > 1 ? (
        <Select aria-label="Step" value={index} onChange={({ target }) => showResult(Number(target.value))}>
          {results.map((result) => (
            <option key={result.index} value={result.index}>
              {result.index + 1}. {result.info.title}
            </option>
          ))}
        </Select>
      ) : (
        <h2 className="shrink-0 font-semibold">{info.title}</h2>
      )}
    </Result>
  );
}

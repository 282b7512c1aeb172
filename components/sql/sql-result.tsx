import { useState } from 'react';
import { DownloadTable } from '@/components/results/download-table';
import { ResultTable } from '@/components/results/result-table';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { countOf, formatNumber } from '@/engine/core/words';
import type { Sort } from '@/engine/store/order';
import { ResultUses } from './result-uses';
import { type Ran, ROW_LIMITS, runQuery } from './sql-store';

function Caveat({ words, remedy, onRemedy }: { words: string; remedy?: string; onRemedy?(): void }) {
  return (
    <div className="flex shrink-0 items-start gap-3 border-b px-4 py-1">
      <Message tone="warning">{words}</Message>
      {remedy && (
        <Button variant="link" onClick={onRemedy}>
          {remedy}
        </Button>
      )}
    </div>
  );
}

export function SqlResult({ ran }: { ran: Ran }) {
  const { query, limit, table, isCut, ms, warning } = ran;
  const revision = useAnalysis(({ snapshot }) => snapshot.revision);
  const [sort, setSort] = useState<Sort>();
  return (
    <div className="flex h-full flex-col">
      <div className="flex min-h-9 shrink-0 flex-wrap items-center gap-x-3.5 border-b px-4 py-0.5">
        <p role="status" title={`Found in ${formatNumber(Math.ceil(ms))} ms`} className="mr-auto text-muted">
          {countOf(table.rowCount, 'row')}
        </p>
        <ResultUses ran={ran} />
        <DownloadTable name="query" table={table} sort={sort} />
      </div>
      {revision !== ran.revision && (
        <Caveat
          words="The graph has changed since this ran."
          remedy="Run again"
          onRemedy={() => runQuery(query, limit)}
        />
      )}
      {isCut && (
        <Caveat
          words="The query has more rows than are here to see, select or download."
          remedy={limit < ROW_LIMITS.most ? `Fetch up to ${formatNumber(ROW_LIMITS.most)}` : undefined}
          onRemedy={() => runQuery(query, ROW_LIMITS.most)}
        />
      )}
      {warning && <Caveat words={warning} />}
      <div className="min-h-0 flex-1">
        <ResultTable
          title="Query result"
          table={table}
          idColumns={ran.keys.flatMap(({ columns }) => columns)}
          sort={sort}
          onSort={setSort}
        />
      </div>
    </div>
  );
}

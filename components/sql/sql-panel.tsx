import { useMemo } from 'react';
import { CodeEditor } from '@/components/editor/code-editor';
import { ExamplesButton, RunButton, runKeys } from '@/components/editor/editor-buttons';
import { useAnalysis } from '@/components/state/store';
import { useLikelyColumns } from '@/components/style/use-likely-columns';
import { MenuItem } from '@/components/ui/menu';
import { Message } from '@/components/ui/message';
import { examplesFor } from '@/engine/store/sql/examples';
import { sqlLanguage } from './sql-language';
import { SqlResult } from './sql-result';
import { runQuery, stopQuery, useSql } from './sql-store';

const setDraft = (draft: string) => useSql.setState({ draft });

function Outcome() {
  const { running, ran, error, wasStopped } = useSql();
  if (ran && !running && !error && !wasStopped) return <SqlResult key={ran.table.key} ran={ran} />;
  let words = `Press ${runKeys()} to run the query. The tables are nodes and edges, and Ctrl Space lists their columns.`;
  if (wasStopped) words = 'Stopped. The query and the analysis are as they were.';
  if (running) words = 'Running…';
  return (
    <div className="px-4 py-3 text-muted">
      {error ? <Message tone="error">{error}</Message> : <p role="status">{words}</p>}
    </div>
  );
}

export default function SqlPanel() {
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  const { scores, groupings } = useLikelyColumns();
  const examples = examplesFor(facts, scores[0], groupings[0]);
  const draft = useSql((state) => state.draft) ?? examples[0].query;
  const isRunning = useSql((state) => state.running !== undefined);
  const language = useMemo(() => sqlLanguage(facts.columns), [facts.columns]);

  function tryExample(query: string) {
    setDraft(query);
    runQuery(query);
  }

  return (
    <div data-tall className="flex h-full min-h-52 flex-col">
      <div className="flex h-[30%] min-h-23 shrink-0 border-b">
        <div className="min-w-0 flex-1">
          <CodeEditor
            label="SQL query"
            hint="SELECT * FROM nodes"
            text={draft}
            language={language}
            onChange={setDraft}
            onRun={() => runQuery(useSql.getState().draft ?? draft)}
          />
        </div>
        <div className="flex w-32 shrink-0 flex-col gap-1.5 p-2.5">
          <RunButton isRunning={isRunning} onRun={() => runQuery(draft)} onStop={stopQuery} />
          <ExamplesButton isDisabled={isRunning}>
            {examples.map(({ title, query }) => (
              <MenuItem key={title} onSelect={() => tryExample(query)}>
                {title}
              </MenuItem>
            ))}
          </ExamplesButton>
        </div>
      </div>
      <div className="min-h-0 flex-1">
        <Outcome />
      </div>
    </div>
  );
}

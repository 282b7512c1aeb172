import { useMemo, useState } from 'react';
import { update } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { ChoiceField } from '@/components/ui/choice-field';
import { Dialog } from '@/components/ui/dialog';
import { Message, Warnings } from '@/components/ui/message';
import type { OptionName, ReadOptions } from '@/engine/formats/options';
import type { Source } from '@/engine/recipe/recipe';
import { changeOptions } from './change-options';
import { closeImport } from './import-store';
import { keyFor, likelyKey, tryOut, withJoin } from './join';
import { OptionFields } from './option-fields';
import { PreviewTable } from './preview-table';
import { useLatest } from './use-latest';
import { usePreviews } from './use-previews';

const TABLE_OPTIONS: OptionName[] = ['sheet', 'encoding', 'separator', 'quote', 'header'];

export function JoinDialog({ table }: { table: Source }) {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const nodeColumns = useAnalysis(({ snapshot }) => snapshot.facts.columns.nodes);
  const [options, setOptions] = useState<ReadOptions>({});
  const [chosenKey, setKey] = useState<number>();
  const [on, setOn] = useState('id');

  const sources = useMemo(
    () => [{ ...table, options: { ...options, role: 'nodes' as const } }],
    [table, options],
  );
  const reading = usePreviews(sources);
  const preview = reading.previews.at(0);
  const guess = useLatest(preview, likelyKey);
  const key = chosenKey ?? guess.answer;
  const settled = reading.isBusy || guess.isBusy ? undefined : preview;
  const joined = useMemo(
    () =>
      settled &&
      withJoin(recipe, { table: { ...table, options }, key: key ? keyFor(settled, key) : undefined, on }),
    [recipe, table, options, settled, key, on],
  );
  const trial = useLatest(joined, tryOut);
  const error = reading.error ?? (trial.isBusy ? undefined : trial.error);
  const outcome = trial.isBusy || error ? undefined : trial.answer;

  function add() {
    closeImport();
    if (joined) update(() => joined);
  }

  return (
    <Dialog title="Add a node table" isWide onClose={closeImport}>
      <p className="text-muted">
        Each row of <strong className="font-medium text-ink">{table.name}</strong> adds its columns to the
        node that its key matches.
      </p>
      <div className="flex h-140 min-h-32 gap-4 max-sm:flex-col sm:h-96">
        <PreviewTable preview={preview} marks={new Map([[key, 'Key']])} />
        <div className="space-y-1.5 max-sm:flex-2 sm:w-66 sm:shrink-0 overflow-auto p-0.5">
          <h3 className="eyebrow">Match</h3>
          <ChoiceField
            label="Key column"
            help="The table's column that names a node."
            choices={preview?.columns.map((label, index) => ({ value: index + 1, label })) ?? []}
            value={key}
            onChange={setKey}
          />
          <ChoiceField
            label="Node column"
            help="What the key is compared with."
            choices={[{ name: 'id', title: 'id' }, ...nodeColumns].map(({ name, title }) => ({
              value: name,
              label: title,
            }))}
            value={on}
            onChange={setOn}
          />
          <h3 className="eyebrow pt-3">Read</h3>
          <OptionFields
            options={preview?.options.filter(({ name }) => TABLE_OPTIONS.includes(name)) ?? []}
            values={preview?.detected ?? {}}
            onChange={(change) => setOptions(changeOptions(options, change, {}))}
          />
        </div>
      </div>
      <div className="flex items-end gap-2">
        <div className="mr-auto min-w-0 self-center">
          {error && <Message tone="error">{error}</Message>}
          {!error && !outcome && <p className="text-muted">Matching rows to nodes…</p>}
          {outcome && <Message tone="info">{outcome.finding}</Message>}
          <Warnings of={outcome?.warnings} />
        </div>
        <Button onClick={closeImport}>Cancel</Button>
        <Button variant="primary" disabled={!outcome} onClick={add}>
          Add its columns
        </Button>
      </div>
    </Dialog>
  );
}

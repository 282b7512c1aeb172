import { Download } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { useState } from 'react';
import { useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { ChoiceField } from '@/components/ui/choice-field';
import { Dialog } from '@/components/ui/dialog';
import { Message } from '@/components/ui/message';
import { Progress } from '@/components/ui/progress';
import { Segments } from '@/components/ui/segments';
import { useTask } from '@/components/ui/use-task';
import { WRITERS, type Writer } from '@/engine/formats/write';
import type { Side } from '@/engine/store/columns';
import { exportName, save } from './save';

const GROUPS = {
  'Nodes or edges, as a table': WRITERS.filter((writer) => writer.isTable),
  'The whole graph': WRITERS.filter((writer) => !writer.isTable),
};

const SIDES = { nodes: 'Nodes', edges: 'Edges' };

function FormatList({ chosen, onChoose }: { chosen: Writer; onChoose(writer: Writer): void }) {
  return (
    <RadioGroup.Root
      aria-label="Format"
      value={chosen.id}
      onValueChange={(id) => onChoose(WRITERS.find((writer) => writer.id === id) ?? chosen)}
      className="min-h-0 space-y-2.5 overflow-auto p-0.5"
    >
      {Object.entries(GROUPS).map(([heading, writers]) => (
        <div key={heading} className="grid gap-1.5 sm:grid-cols-3">
          <p className="eyebrow col-span-full">{heading}</p>
          {writers.map(({ id, title, keeps }) => (
            <RadioGroup.Item
              key={id}
              value={id}
              className="flex flex-col rounded-lg border px-3 py-2 text-left hover:border-accent aria-checked:border-accent aria-checked:bg-accent-soft"
            >
              <span className="font-semibold">{title}</span>
              <span className="text-xs text-muted">{keeps}</span>
            </RadioGroup.Item>
          ))}
        </div>
      ))}
    </RadioGroup.Root>
  );
}

function ClusterField({ value, onChange }: { value?: string; onChange(column?: string): void }) {
  const columns = useAnalysis(({ snapshot }) => snapshot.facts.columns.nodes);
  const groupings = columns.filter(({ type }) => type !== 'number');
  return (
    <div className="w-64">
      <ChoiceField<string | undefined>
        label="Clusters by"
        help="Nodes that share a value in this column go in one cluster."
        choices={[
          { value: undefined, label: 'No clusters' },
          ...groupings.map(({ name, title }) => ({ value: name, label: title })),
        ]}
        value={value}
        onChange={onChange}
      />
    </div>
  );
}

export default function ExportDialog({ onClose }: { onClose(): void }) {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const isRunning = useAnalysis(({ snapshot }) => snapshot.steps.some(({ status }) => status === 'running'));
  const [writer, setWriter] = useState(WRITERS[0]);
  const [side, setSide] = useState<Side>('nodes');
  const [clusterBy, setClusterBy] = useState<string>();
  const { isBusy, error, start } = useTask();
  const name = exportName(recipe, `${writer.isTable ? `-${side}` : ''}.${writer.extensions[0]}`);
  const names = writer.fileSet?.(name) ?? [name];

  async function download(signal: AbortSignal) {
    await save(recipe, { name, clusterBy: writer.hasClusters ? clusterBy : undefined }, signal);
    if (!signal.aborted) onClose();
  }

  return (
    <Dialog title="Export" isWide onClose={onClose}>
      <FormatList chosen={writer} onChoose={setWriter} />
      {isRunning && <Message tone="warning">A step is still running, so its result will be missing.</Message>}
      {error && <Message tone="error">{error}</Message>}
      {isBusy && <Progress label={`Writing ${name}`} />}
      <div className="flex items-center gap-3 border-t pt-3">
        {writer.isTable && <Segments<Side> label="Rows" choices={SIDES} value={side} onChange={setSide} />}
        {writer.hasClusters && <ClusterField value={clusterBy} onChange={setClusterBy} />}
        <p className="min-w-0 flex-1 truncate text-right text-muted">
          {names.length > 1 ? `A zip of ${names.join(', ')}` : name}
        </p>
        <Button variant="primary" disabled={isBusy} onClick={() => start(download)}>
          <Download size={14} aria-hidden />
          {isBusy ? 'Writing…' : 'Download'}
        </Button>
      </div>
    </Dialog>
  );
}

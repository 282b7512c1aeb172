import { RadioGroup } from 'radix-ui';
import { useState } from 'react';
import { useAnalysis } from '@/components/state/store';
import { ChoiceField } from '@/components/ui/choice-field';
import { Segments } from '@/components/ui/segments';
import { WRITERS, type Writer } from '@/engine/formats/write';
import type { Side } from '@/engine/store/columns';
import { DownloadBar } from './download-bar';
import { exportName, save } from './save';

const GROUPS = {
  'Nodes or edges, as a table': WRITERS.filter((writer) => writer.isTable),
  'The whole graph': WRITERS.filter((writer) => !writer.isTable),
};

const SIDES = { nodes: 'Nodes', edges: 'Edges' };

function FormatList({ chosen, onChoose }: { chosen: Writer; onChoose(writer: Writer): void }) {
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  const isListed = (writer: Writer) => writer.isOffered?.(facts) ?? true;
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
          {writers.filter(isListed).map(({ id, title, keeps }) => (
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

export function DataExport({ onDone }: { onDone(): void }) {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const [writer, setWriter] = useState(WRITERS[0]);
  const [side, setSide] = useState<Side>('nodes');
  const [clusterBy, setClusterBy] = useState<string>();
  const name = exportName(recipe, `${writer.isTable ? `-${side}` : ''}.${writer.extensions[0]}`);
  const names = writer.fileSet?.(name) ?? [name];

  return (
    <>
      <FormatList chosen={writer} onChoose={setWriter} />
      <DownloadBar
        name={names.length > 1 ? `A zip of ${names.join(', ')}` : name}
        save={(signal) =>
          save(recipe, { name, clusterBy: writer.hasClusters ? clusterBy : undefined }, signal)
        }
        onDone={onDone}
      >
        {writer.isTable && <Segments<Side> label="Rows" choices={SIDES} value={side} onChange={setSide} />}
        {writer.hasClusters && <ClusterField value={clusterBy} onChange={setClusterBy} />}
      </DownloadBar>
    </>
  );
}

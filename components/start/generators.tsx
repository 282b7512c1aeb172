import { useState } from 'react';
import { faultIn, startingArguments } from '@/components/forms/arguments';
import { ParameterForm } from '@/components/forms/parameter-form';
import { openGenerated } from '@/components/state/open';
import { generators } from '@/components/steps/operations';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import type { OperationInfo } from '@/engine/operations/describe';
import { thumbnailPath } from '@/engine/recipe/samples';

const NO_COLUMNS = { nodes: [], edges: [] };

function GeneratorDialog({ info, onClose }: { info: OperationInfo; onClose(): void }) {
  const [params, setParams] = useState(() => startingArguments(info, NO_COLUMNS, []));
  function generate() {
    if (faultIn(info, params)) return;
    onClose();
    openGenerated(info.title, { op: info.id, params, enabled: true });
  }
  return (
    <Dialog title={info.title} onClose={onClose}>
      <p className="text-muted">{info.sentence}</p>
      <ParameterForm info={info} params={params} columns={NO_COLUMNS} onChange={setParams} />
      <Button variant="primary" className="self-end" onClick={generate}>
        Generate
      </Button>
    </Dialog>
  );
}

export default function Generators() {
  const [chosen, setChosen] = useState<OperationInfo>();
  return (
    <div className="grid grid-cols-3 gap-2 sm:grid-cols-4 md:grid-cols-6">
      {generators.map((info) => (
        <button
          key={info.id}
          type="button"
          title={info.sentence}
          onClick={() => setChosen(info)}
          className="flex flex-col items-center gap-1 rounded-xl border bg-surface p-2 transition-colors hover:border-accent"
        >
          <img src={thumbnailPath(info.id)} alt="" className="size-16" />
          <span className="text-xs leading-4 font-medium">{info.title}</span>
        </button>
      ))}
      {chosen && <GeneratorDialog info={chosen} onClose={() => setChosen(undefined)} />}
    </div>
  );
}

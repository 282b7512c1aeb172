import { useState } from 'react';
import { faultIn, startingArguments } from '@/components/forms/arguments';
import { ParameterForm } from '@/components/forms/parameter-form';
import { openGenerated } from '@/components/state/open';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import type { OperationInfo } from '@/engine/operations/describe';

const NO_COLUMNS = { nodes: [], edges: [] };

export default function GeneratorDialog({ info, onClose }: { info: OperationInfo; onClose(): void }) {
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

import { useEffect, useState } from 'react';
import { showError } from '@/components/state/store';
import { Tabs } from '@/components/ui/tabs';
import { API_TEXT } from '@/engine/toolkits/programs/examples';
import { SCRIPT_API_TEXT } from '@/engine/toolkits/programs/script/texts';
import { readApi } from './api-notes';
import { ApiReference } from './api-reference';
import { chooseSource, draftArguments } from './draft-step';
import { useDraft } from './draft-store';
import { Outcome } from './outcome';
import { ProgramEditor } from './program-editor';
import { useRun } from './run-store';
import { startRun } from './running';
import { Settings } from './settings';
import { PlayBar, Toolbar } from './toolbar';

const APIS = { program: readApi(API_TEXT), script: readApi(SCRIPT_API_TEXT) };

export default function ProgramPanel() {
  const op = useDraft((draft) => draft.op);
  const code = useDraft((draft) => draft.code);
  const hasRun = useRun((run) => run.params !== undefined || run.wasStopped);
  const [pane, setPane] = useState<'Settings' | 'Outcome' | 'API'>(hasRun ? 'Outcome' : 'Settings');
  const panes = { Settings: <Settings />, Outcome: <Outcome />, API: <ApiReference types={APIS[op]} /> };
  useEffect(() => void chooseSource().catch(showError), [code]);
  // Without a run there is no outcome, and the settings are what is wanted next.
  useEffect(() => setPane((open) => (!hasRun && open === 'Outcome' ? 'Settings' : open)), [hasRun]);

  function run() {
    draftArguments().then((params) => {
      startRun(useDraft.getState().op, params);
      setPane('Outcome');
    }, showError);
  }

  return (
    <div data-tall className="@container h-full">
      <div className="flex h-full min-h-64 flex-col @max-lg:h-auto">
        <Toolbar onRun={run} />
        <PlayBar />
        <div className="flex min-h-0 flex-1 @max-lg:flex-col-reverse">
          <div className="flex min-w-0 flex-col @max-lg:h-96 @max-lg:border-t @lg:flex-1 @lg:border-r">
            <ProgramEditor types={APIS[op]} onRun={run} />
          </div>
          <div className="shrink-0 @lg:w-[38%] @lg:max-w-lg @lg:min-w-64">
            <Tabs label="Beside the code" panels={panes} open={pane} onOpen={(title) => setPane(title)} />
          </div>
        </div>
      </div>
    </div>
  );
}

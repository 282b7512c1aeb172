import { ParameterForm } from '@/components/forms/parameter-form';
import { useAnalysis } from '@/components/state/store';
import { knownInfo } from '@/components/steps/operations';
import { isSettingOf } from './draft-step';
import { useDraft } from './draft-store';
import { withoutCode } from './step-code';

const INTRODUCTIONS = {
  program:
    'In each superstep a vertex reads its messages, updates its value and sends new ones. Press Run to watch that in the picture.',
  script: 'A script reads the whole graph and gives each node a value. Press Run to see them in the picture.',
};

/** The step's own form, without its code. */
export function Settings() {
  const { op, code, params } = useDraft();
  const columns = useAnalysis(({ snapshot }) => snapshot.facts.columns);
  const info = knownInfo(op);
  return (
    <div className="max-w-96 px-4 py-3">
      <p className="mb-3 text-muted">{INTRODUCTIONS[op]}</p>
      <ParameterForm
        key={op}
        info={{ ...info, parameters: info.parameters.filter(({ name }) => isSettingOf(code, name)) }}
        params={{ ...params, code }}
        columns={columns}
        onChange={(changed) => useDraft.setState({ params: withoutCode(changed) })}
      />
    </div>
  );
}

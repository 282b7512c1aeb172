import { useMemo } from 'react';
import { CodeEditor } from '@/components/editor/code-editor';
import { errorAtLine } from '@/components/editor/error-line';
import { Button } from '@/components/ui/button';
import { parseFault } from '@/engine/toolkits/programs/sandbox/faults';
import type { ApiType } from './api-notes';
import { useStepError } from './draft-step';
import { editCode, useDraft } from './draft-store';
import { takeCode } from './example-menu';
import { programLanguage } from './language';
import { useRun } from './run-store';

export function ProgramEditor({ types, onRun }: { types: ApiType[]; onRun(): void }) {
  const { code, earlier, hasJustReplaced } = useDraft();
  // Once the code is edited, the line may be another.
  const runError = useRun(({ params, failure }) => (params?.code === code ? failure?.message : undefined));
  const stepError = useStepError(code);
  const error = runError ?? stepError;
  const language = useMemo(() => programLanguage(types), [types]);
  const marked = useMemo(() => {
    const fault = parseFault(error ?? '');
    return fault ? [language, errorAtLine(fault.line, fault.sentence)] : language;
  }, [language, error]);

  return (
    <>
      {hasJustReplaced && (
        <p role="status" className="flex justify-between gap-3 bg-accent-soft px-3 py-1 text-xs">
          Your edited code is kept under Examples.
          <Button variant="link" onClick={() => takeCode(earlier[0])}>
            Bring it back
          </Button>
        </p>
      )}
      <div className="min-h-0 flex-1">
        <CodeEditor
          label="Code"
          hint="Write JavaScript or TypeScript, or choose an example."
          text={code}
          language={marked}
          onChange={editCode}
          onRun={onRun}
        />
      </div>
    </>
  );
}

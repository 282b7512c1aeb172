import { Copy, Download } from 'lucide-react';
import { copyText } from '@/components/export/copy';
import { exportName, save } from '@/components/export/save';
import { showError, useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Button } from '@/components/ui/button';
import { Message } from '@/components/ui/message';
import { countOf } from '@/engine/core/words';

export function DotPanel() {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const { answer, error } = useAnswer('dotText', { ...recipe.view, selection: [], camera: undefined });
  if (!answer) {
    return (
      <div className="p-4 text-muted">{error ? <Message tone="error">{error}</Message> : 'Writing DOT…'}</div>
    );
  }
  const { text, lineCount, isWhole } = answer;
  return (
    <div className="flex h-full">
      <textarea
        readOnly
        aria-label="DOT text"
        wrap="off"
        value={text}
        className="min-w-0 flex-1 resize-none px-4 py-2 font-mono text-xs leading-5 -outline-offset-2"
      />
      <div className="flex w-44 shrink-0 flex-col gap-1.5 overflow-auto border-l p-3">
        <Button disabled={!isWhole} onClick={() => copyText(text, 'DOT copied')}>
          <Copy size={14} aria-hidden />
          Copy
        </Button>
        <Button onClick={() => save(recipe, { name: exportName(recipe, '.dot') }).catch(showError)}>
          <Download size={14} aria-hidden />
          Download
        </Button>
        <p className="text-xs text-muted">
          {isWhole
            ? 'The whole graph as it is drawn, for Graphviz.'
            : `Only the first ${countOf(lineCount, 'line')} are shown. The download has the whole graph.`}
        </p>
      </div>
    </div>
  );
}

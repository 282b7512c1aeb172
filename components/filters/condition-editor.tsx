import { useMemo } from 'react';
import { CodeEditor } from '@/components/editor/code-editor';
import { sqlLanguage } from '@/components/sql/sql-language';
import { useFactsBefore } from '@/components/state/store';
import type { Side } from '@/engine/store/columns';

export interface ConditionProps {
  side: Side;
  text: string;
  /** The filter's place among the steps, once it has one. */
  place?: number;
  onEnter(text: string): void;
}

/** Completes the columns that the filter can see. */
export default function ConditionEditor({ side, text, place, onEnter }: ConditionProps) {
  const { columns } = useFactsBefore(place);
  const language = useMemo(() => sqlLanguage(columns, side), [columns, side]);
  return (
    <CodeEditor
      isField
      takesFocus={place === undefined}
      label={`Keep ${side} where`}
      hint=""
      text={text}
      language={language}
      onRun={(typed) => typed.trim() !== text.trim() && onEnter(typed)}
    />
  );
}

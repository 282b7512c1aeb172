import type { ComponentProps } from 'react';
import { TextInput } from '@/components/ui/inputs';
import { useTypedText } from './use-typed-text';

type TypedInputProps = ComponentProps<'input'> & { text: string; onEnter(text: string): void };

/** Takes effect on Enter or on leaving, since each change runs steps again. */
export function TypedInput({ text, onEnter, ...props }: TypedInputProps) {
  const { draft, setDraft, commit } = useTypedText(text, onEnter);
  return (
    <TextInput
      {...props}
      value={draft ?? text}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') setDraft(undefined);
      }}
    />
  );
}

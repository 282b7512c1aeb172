import { type ComponentProps, useState } from 'react';
import { TextInput } from '@/components/ui/inputs';

type TypedInputProps = ComponentProps<'input'> & { text: string; onEnter(text: string): void };

/** Takes effect on Enter or on leaving, since each change runs steps again. */
export function TypedInput({ text, onEnter, ...props }: TypedInputProps) {
  const [draft, setDraft] = useState<string>();
  function commit() {
    if (draft !== undefined && draft !== text) onEnter(draft);
    setDraft(undefined);
  }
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

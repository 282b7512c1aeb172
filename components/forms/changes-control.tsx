import { useState } from 'react';
import { type ControlLinks, TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { countOf } from '@/engine/core/words';
import { changesFromText, changesSchema, describeChange, idsNamedIn } from '@/engine/operations/changes';
import type { Argument } from './arguments';
import { useLabels } from './node-controls';

const MOST_SHOWN = 8;

interface ChangesProps {
  value: Argument;
  links: ControlLinks;
  step?: number;
  onChange(value: Argument): void;
}

/** An edit step's latest changes in words, under a line for typing another. */
export function ChangesControl({ value, links, step, onChange }: ChangesProps) {
  const [draft, setDraft] = useState('');
  const [fault, setFault] = useState<string>();
  const changes = changesSchema.safeParse(value).data ?? [];
  const hidden = Math.max(0, changes.length - MOST_SHOWN);
  const shown = changes.slice(hidden);
  const labelOf = useLabels(shown.flatMap(idsNamedIn), step);
  const lines = shown.map((change, index) => ({
    number: hidden + index,
    words: describeChange(change, labelOf),
  }));

  function append() {
    const { data, error } = changesSchema.safeParse(changesFromText(draft));
    setFault(error && `What you type ${error.issues[0].message}.`);
    if (!data?.length) return;
    onChange([...changes, ...data] as Argument);
    setDraft('');
  }

  return (
    <>
      <TextInput
        {...links}
        value={draft}
        placeholder="add_edge a b"
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && append()}
      />
      <div className="col-span-2 space-y-0.5 pt-1 text-xs">
        {fault && <Message tone="error">{fault}</Message>}
        {hidden > 0 && <p className="text-muted">{countOf(hidden, 'earlier change')}</p>}
        {lines.map(({ number, words }) => (
          <p key={number} title={words} className="truncate">
            {words}
          </p>
        ))}
      </div>
    </>
  );
}

import { useRef, useState } from 'react';
import { mayEdit, ValueInput } from '@/components/editing/value-input';
import { formatNumber } from '@/engine/core/words';
import { formatValue } from '@/engine/store/wording';
import type { Answer } from '@/workers/session/queries';
import { Fact } from './parts';

type AttributeProps = Answer<'inspectNode'>['attributes'][number] & { node: number };

/** A node's value with its rank. A click opens it for typing. */
export function Attribute({ node, column, value, standing, groupName }: AttributeProps) {
  const item = { side: 'nodes', row: node } as const;
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);

  function close(byKey: boolean) {
    setOpen(false);
    // The button is hidden until the next render.
    if (byKey) requestAnimationFrame(() => button.current?.focus());
  }

  return (
    <Fact name={column.title}>
      {isOpen && <ValueInput {...{ item, column, value }} onClose={close} />}
      <span hidden={isOpen}>
        <button
          ref={button}
          type="button"
          title={`Change ${column.title}`}
          className="rounded text-right decoration-dotted underline-offset-3 -outline-offset-1 select-text hover:underline"
          onClick={() => setOpen(mayEdit(item, column))}
        >
          {formatValue(value, column) || '–'}
        </button>
        {groupName && <span className="text-muted"> · {groupName}</span>}
        {standing && (
          <span className="ml-2 text-muted">
            {standing.isShared && 'joint '}#{formatNumber(standing.rank)}
          </span>
        )}
      </span>
    </Fact>
  );
}

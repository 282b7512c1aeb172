import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { notify, showError, useStore } from '@/components/state/store';
import { TextInput } from '@/components/ui/inputs';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { type ColumnInfo, KEY_NAMES } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import { type Item, setCell } from './actions';
import { parseCell } from './parse-cell';

interface ValueInputProps {
  item: Item;
  column: ColumnInfo;
  value: Value | undefined;
  /** `byKey` is false when the focus has already gone elsewhere. */
  onClose(byKey: boolean): void;
}

/** Says why, if the column cannot be changed. */
export function mayEdit({ side }: Item, { name, type }: ColumnInfo): boolean {
  const isKey = KEY_NAMES[side].includes(name);
  const remedy = isKey ? 'Remove it and add another instead.' : 'It holds lists that a step makes.';
  const owner = side === 'nodes' ? 'a node' : 'an edge';
  if (!isKey && type !== 'list') return true;
  showError(new InputError(`The ${quoted(name)} of ${owner} cannot be changed. ${remedy}`));
  return false;
}

/** Enter or leaving the box keeps the value, and Escape drops it. A wrong value stays to be corrected. */
export function ValueInput({ item, column, value, onClose }: ValueInputProps) {
  const original = String(value ?? '');
  const [text, setText] = useState(original);
  const [isWrong, setWrong] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function close(byKey: boolean) {
    isClosed.current = true;
    if (isWrong && useStore.getState().notice?.tone === 'error') notify(undefined);
    onClose(byKey);
  }

  function commit(byKey: boolean) {
    if (isClosed.current) return;
    try {
      if (text !== original) setCell(item, column, parseCell(text, column)).catch(showError);
      close(byKey);
    } catch (error) {
      setWrong(true);
      showError(error);
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    // The row around it has its own use for Space and the arrows.
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter') commit(true);
    else close(true);
  }

  return (
    <TextInput
      ref={input}
      aria-label={`New value of ${column.title}`}
      aria-invalid={isWrong}
      value={text}
      style={{ height: 24, outlineOffset: -1 }}
      onChange={({ target }) => setText(target.value)}
      onClick={(event) => event.stopPropagation()}
      onKeyDown={onKeyDown}
      onBlur={() => commit(false)}
    />
  );
}

import { useState } from 'react';
import { useAnswer } from '@/components/state/use-answer';
import { Check } from '@/components/ui/check';
import { TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { countOf, formatNumber } from '@/engine/core/words';
import type { ColumnBefore } from '@/workers/session/filters';
import { changeFilter, type Filter } from './actions';

/** A list no longer than this is seen whole, and needs no search. */
const SHORT_LIST = 6;

interface CategoryProps {
  name: string;
  count: number;
  most: number;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

function Category({ name, count, most, ...check }: CategoryProps) {
  return (
    <Check {...check}>
      <span className="relative flex min-w-0 flex-1 justify-between gap-2 px-1">
        <span
          className="absolute inset-y-0 left-0 rounded-sm bg-accent-soft"
          style={{ width: `${(100 * count) / most}%` }}
        />
        <span title={name} className="relative truncate">
          {name}
        </span>{' '}
        <span className="relative text-muted tabular-nums">{formatNumber(count)}</span>
      </span>
    </Check>
  );
}

/** A column's values to tick, commonest first. */
export function CategoryTest({ source, filter }: { source: ColumnBefore; filter: Filter }) {
  const [search, setSearch] = useState('');
  const ticked = filter.values ?? [];
  const { answer, error } = useAnswer('categories', { ...source, search, ticked });
  if (error) return <Message tone="error">{error}</Message>;
  if (!answer) return <p className="text-muted">Counting values…</p>;
  const { listed, matching, missing } = answer;
  // One that an earlier step has left out can still be unticked.
  const gone = search ? [] : ticked.filter((value) => !listed.some((other) => other.value === value));
  const most = Math.max(1, missing, ...listed.map(({ count }) => count));

  function tick(value: string, isOn: boolean) {
    const values = isOn ? [...ticked, value] : ticked.filter((other) => other !== value);
    changeFilter(source.step, { values: values.length > 0 ? values : undefined });
  }

  return (
    <>
      {(search || matching > SHORT_LIST) && (
        <TextInput
          type="search"
          aria-label="Search the values"
          placeholder={`Search ${countOf(matching, 'value')}`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <fieldset aria-label="Values" className="-mx-1 min-w-0 max-h-39 overflow-y-auto px-1">
        {[...listed, ...gone.map((value) => ({ value, count: 0 }))].map(({ value, count }) => (
          <Category
            key={value}
            name={value}
            count={count}
            most={most}
            isOn={ticked.includes(value)}
            onChange={(isOn) => tick(value, isOn)}
          />
        ))}
        {(missing > 0 || filter.missing) && !search && (
          <Category
            name="No value"
            count={missing}
            most={most}
            isOn={filter.missing === true}
            onChange={(isOn) => changeFilter(source.step, { missing: isOn })}
          />
        )}
        {matching > listed.length && (
          <p className="text-xs text-muted">
            Search to find the other {formatNumber(matching - listed.length)}.
          </p>
        )}
        {search && matching === 0 && <p className="text-muted">No value contains that. Try fewer letters.</p>}
      </fieldset>
    </>
  );
}

import { useState } from 'react';
import { useAnalysis, useFactsBefore } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Button } from '@/components/ui/button';
import { Check } from '@/components/ui/check';
import { Segments } from '@/components/ui/segments';
import { TypedInput } from '@/components/ui/typed-input';
import { changeFilter, type Filter, sideOf } from './actions';
import { CategoryTest } from './category-test';
import { describeRange, NO_RANGE } from './range';
import { RangeTest } from './range-test';
import type { Target } from './sweep';

type Way = 'range' | 'values' | 'text';

const NO_TESTS: Filter = { ...NO_RANGE, values: undefined, text: undefined, missing: false };

function wayOf(filter: Filter): Way | undefined {
  if (describeRange(filter)) return 'range';
  if (filter.text) return 'text';
  return filter.values || filter.missing ? 'values' : undefined;
}

/** The controls of a filter on one column, in whichever way suits it. */
export function ColumnTests({ place, filter }: Target) {
  const { column = '' } = filter;
  const on = sideOf(filter, useFactsBefore(place));
  const isGrouping = useAnalysis(({ snapshot }) =>
    snapshot.styled.some(({ name, show }) => name === column && show === 'color'),
  );
  const source = { step: place, on, column };
  const { answer: profile, error } = useAnswer('columnProfile', { ...source, place: 'panel' });
  const [chosen, setChosen] = useState<Way>();
  // The step fails for the same reason, and says so.
  if (error) return null;
  if (!profile) return <p className="text-muted">Reading the column…</p>;
  const hasRange = profile.kind !== 'categories';
  const used = wayOf(filter);
  const way = used ?? chosen ?? (hasRange && !isGrouping ? 'range' : 'values');
  const change = (part: Filter) => changeFilter(place, part);

  function startAfresh(next: Way) {
    setChosen(next);
    if (used) change(NO_TESTS);
  }

  const ways = { ...(hasRange && { range: 'Range' }), values: 'Values', text: 'Text' } as Record<Way, string>;
  return (
    <div className="space-y-1.5">
      <div className="flex items-center justify-between gap-1 text-xs">
        <Segments label="Filter by" choices={ways} value={way} onChange={startAfresh} />
        <Button variant="link" disabled={!used} onClick={() => startAfresh(way)}>
          Clear
        </Button>
      </div>
      {way === 'range' && hasRange && <RangeTest bins={profile.bins} place={place} filter={filter} />}
      {way === 'values' && <CategoryTest source={source} filter={filter} />}
      {way === 'text' && (
        <>
          <TypedInput
            aria-label="Contains"
            placeholder={filter.regex ? 'A pattern, like ^New|ton$' : 'Type some text, then Enter'}
            text={filter.text ?? ''}
            onEnter={(text) => {
              setChosen('text');
              change({ text: text || undefined });
            }}
          />
          <Check isOn={filter.regex === true} onChange={(regex) => change({ regex })}>
            Regular expression
          </Check>
        </>
      )}
      <div className="flex flex-wrap gap-x-3 text-xs">
        <Check isOn={filter.invert === true} onChange={(invert) => change({ invert })}>
          Invert
        </Check>
        <LoneNodes place={place} filter={filter} />
      </div>
    </div>
  );
}

export function LoneNodes({ place, filter }: Target) {
  return (
    <Check
      isOn={filter.drop_isolated === true}
      onChange={(isOn) => changeFilter(place, { drop_isolated: isOn })}
    >
      Drop nodes with no edge
    </Check>
  );
}

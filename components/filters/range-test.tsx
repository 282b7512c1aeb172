import { useState } from 'react';
import { Message } from '@/components/ui/message';
import { TypedInput } from '@/components/ui/typed-input';
import { readMoment } from '@/engine/core/moments';
import { quoted } from '@/engine/core/words';
import type { Bin } from '@/engine/store/filters/bins';
import { changeFilter } from './actions';
import { Brush } from './brush';
import { boundsOf, holdsDates, rangeOfSpan } from './range';
import type { Target } from './sweep';
import { useBrush } from './use-brush';

const ENDS = {
  dates: [
    { name: 'from', label: 'From' },
    { name: 'to', label: 'To' },
  ],
  numbers: [
    { name: 'min', label: 'At least' },
    { name: 'max', label: 'At most' },
  ],
};

/** A histogram to brush, over its bounds to type. */
export function RangeTest({ bins, place, filter }: Target & { bins: Bin[] }) {
  const { isHeld, ...brush } = useBrush(bins, { place, filter });
  const [fault, setFault] = useState<string>();
  if (bins.length === 0) return <p className="text-muted">This column has no values at this step.</p>;
  const isDated = holdsDates(bins);
  const bounds = boundsOf(isHeld ? rangeOfSpan(bins, brush.span) : filter);
  const limits = [bins[0].first, bins[bins.length - 1].last];

  function enter(name: string, typed: string) {
    const text = typed.trim();
    const isSound = text === '' || (isDated ? readMoment(text) : Number.isFinite(Number(text)));
    const expected = isDated ? 'a date, like 2004-05-31 or 2004-05-31 13:30' : 'a number, like 1200 or 0.5';
    setFault(isSound ? undefined : `${quoted(text)} is not ${expected}.`);
    if (!isSound) return;
    const bound = isDated ? text : Number(text);
    changeFilter(place, { [name]: text === '' ? undefined : bound });
  }

  return (
    <>
      <div className="mx-1 h-14">
        <Brush label={filter.column ?? ''} bins={bins} {...brush} />
      </div>
      <div className="flex items-center gap-1.5 text-xs tabular-nums">
        {ENDS[isDated ? 'dates' : 'numbers'].map(({ name, label }, end) => (
          <div key={name} className="contents">
            {end === 1 && <span className="text-muted">to</span>}
            <TypedInput
              aria-label={label}
              text={String(bounds[end] ?? '')}
              placeholder={String(limits[end])}
              onEnter={(text) => enter(name, text)}
            />
          </div>
        ))}
      </div>
      {fault && <Message tone="error">{fault}</Message>}
    </>
  );
}

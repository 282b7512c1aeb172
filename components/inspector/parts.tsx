import type { ComponentProps, ReactNode } from 'react';
import type { Offer } from '@/components/editing/offers';
import { select } from '@/components/state/selection';
import { Button } from '@/components/ui/button';
import { Swatch } from '@/components/ui/swatch';
import { formatNumber } from '@/engine/core/words';
import type { NamedNode } from '@/workers/session/nodes';

export function Heading({ children }: { children: ReactNode }) {
  return <h2 className="text-[17px] leading-6 font-semibold wrap-anywhere">{children}</h2>;
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="mt-3 border-t pt-3">
      <h3 className="eyebrow mb-1 truncate">{title}</h3>
      {children}
    </section>
  );
}

/** A button for each offer, after any others. */
export function Actions({ offers, children }: { offers: Offer[]; children?: ReactNode }) {
  return (
    <div className="mt-3 flex flex-wrap gap-1.5 border-t pt-3 *:h-7 *:px-2 *:text-xs">
      {children}
      {offers.map(({ label, help, act }, place) => (
        // By place, so that Pin keeps the focus when it becomes Unpin
        <Button key={place} title={help} onClick={act}>
          {label}
        </Button>
      ))}
    </div>
  );
}

/** One entry of a `dl`. */
export function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div className="flex justify-between gap-3 py-px">
      <dt title={name} className="max-w-3/5 shrink-0 truncate">
        {name}
      </dt>
      <dd className="line-clamp-4 min-w-0 text-right wrap-anywhere tabular-nums">{children}</dd>
    </div>
  );
}

interface ListRowProps extends ComponentProps<'button'> {
  color?: string;
  name: string;
  figure?: string;
}

/** One entry of a `ul`, which a click chooses. */
export function ListRow({ color, name, figure, ...button }: ListRowProps) {
  return (
    <li className="-mx-2">
      <button
        type="button"
        {...button}
        className="flex w-full items-center gap-2 rounded-md px-2 py-0.5 hover:bg-accent-soft"
      >
        <Swatch color={color} />
        <span className="truncate">{name}</span>
        <span className="ml-auto text-muted tabular-nums">{figure}</span>
      </button>
    </li>
  );
}

/** Nodes that a click selects, each with a figure if it has one. */
export function NodeList({ nodes }: { nodes: (NamedNode & { figure?: string })[] }) {
  return (
    <ul>
      {nodes.map(({ node, label, color, figure }) => (
        <ListRow key={node} color={color} name={label} figure={figure} onClick={() => select([node])} />
      ))}
    </ul>
  );
}

/** Ends a list that leaves some out. */
export function AndMore({ count }: { count: number }) {
  return count > 0 && <p className="mt-0.5 text-muted">and {formatNumber(count)} more</p>;
}

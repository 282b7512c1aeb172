import { ChevronRight } from 'lucide-react';
import { useRef } from 'react';
import { Button } from '@/components/ui/button';
import { Segments } from '@/components/ui/segments';
import { hasPlaceBar, type ScenePlace } from '@/engine/scene/overview/place';
import { goTo, openPlace } from './go';

const SHOWN_AS = { overview: 'Overview', nodes: 'Nodes' };

function Breadcrumb({ trail }: ScenePlace) {
  const nav = useRef<HTMLElement>(null);
  return (
    <nav
      ref={nav}
      tabIndex={-1}
      aria-label="Place in the graph"
      className="min-w-0 rounded-md border bg-surface/95 px-2.5 outline-none"
    >
      <ol className="flex min-h-7.5 flex-wrap items-center gap-x-1">
        {trail.map(({ name, place }, depth) =>
          depth === trail.length - 1 ? (
            <li key={depth} aria-current="location" title={name} className="max-w-56 truncate font-medium">
              {name}
            </li>
          ) : (
            <li key={depth} className="flex items-center gap-1">
              <Button
                variant="link"
                title={`Back to ${name}`}
                className="h-6"
                onClick={() => {
                  // The button is about to go, and would take the keyboard's place with it.
                  nav.current?.focus();
                  goTo(place);
                }}
              >
                <span className="max-w-36 truncate">{name}</span>
              </Button>
              <ChevronRight size={12} aria-hidden className="text-muted" />
            </li>
          ),
        )}
      </ol>
    </nav>
  );
}

/** Where in a large graph the picture is, and the ways out of there. */
export function PlaceBar({ place, isMoving }: { place: ScenePlace; isMoving: boolean }) {
  if (!hasPlaceBar(place)) return null;
  const { kind, trail, canSwitch, lit } = place;
  return (
    <div
      data-covers-graph
      aria-busy={isMoving}
      className="absolute top-3 left-3 flex max-w-[calc(100%-8.5rem)] flex-wrap items-start gap-1.5 aria-busy:cursor-progress"
    >
      {(trail.length > 1 || kind === 'overview') && <Breadcrumb {...place} />}
      {canSwitch && (
        <Segments
          label="Show as"
          choices={SHOWN_AS}
          value={kind === 'overview' ? 'overview' : 'nodes'}
          onChange={(show) => goTo({ ...openPlace(place), show })}
        />
      )}
      {lit && !lit.isAllDrawn && (
        <Button onClick={() => goTo(openPlace(place), { followsLit: true })}>Show what is lit</Button>
      )}
    </div>
  );
}

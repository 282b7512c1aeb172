import { useState } from 'react';
import { ListRow, Section } from '@/components/inspector/parts';
import { usePicture } from '@/components/picture/picture-store';
import { Button } from '@/components/ui/button';
import { cssColor } from '@/engine/core/colors';
import { countOf, formatNumber } from '@/engine/core/words';
import type { SceneGroup, ScenePlace } from '@/engine/scene/overview/place';
import { openGroup } from './go';

const LISTED = 10;

interface ListProps {
  place: ScenePlace;
  groups: SceneGroup[];
  colors: Uint32Array;
}

function List({ place, groups, colors }: ListProps) {
  const [isWhole, setWhole] = useState(false);
  const bySize = groups
    .map((group, disc) => ({ ...group, color: cssColor(colors[disc]) }))
    .sort((a, b) => b.count - a.count);

  function open(id: string) {
    // The list is about to go, so the keyboard carries on from the way back.
    document.querySelector<HTMLElement>('nav[aria-label="Place in the graph"]')?.focus();
    openGroup(place, id);
  }

  return (
    <Section title="Groups in the picture">
      <p className="mb-1 text-muted">Choose one to open it.</p>
      <ul>
        {bySize.slice(0, isWhole ? undefined : LISTED).map(({ id, name, count, color }) => (
          <ListRow
            key={id}
            aria-label={`Open ${name}, ${countOf(count, 'node')}`}
            color={color}
            name={name}
            figure={formatNumber(count)}
            onClick={() => open(id)}
          />
        ))}
      </ul>
      {groups.length > LISTED && (
        <Button
          variant="link"
          className="mt-1 h-6"
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? 'List fewer' : `List all ${groups.length}`}
        </Button>
      )}
    </Section>
  );
}

/** An overview's discs, for the keyboard and for those too small to be named in the picture. */
export function GroupList() {
  const scene = usePicture((picture) => picture.scene);
  if (!scene?.place?.groups) return null;
  return <List place={scene.place} groups={scene.place.groups} colors={scene.nodes.colors} />;
}

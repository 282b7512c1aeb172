import { useState } from 'react';
import { Palette, PaletteGroup, PaletteItem } from '@/components/ui/palette';
import type { OperationInfo } from '@/engine/operations/describe';
import { CATEGORIES } from '@/engine/operations/operation';
import type { GraphFacts } from '@/engine/store/graph';
import { operations, whyUnsuitable } from './operations';

function matches({ id, title, sentence, keywords, category }: OperationInfo, search: string): boolean {
  const text = [id, title, sentence, CATEGORIES[category], ...keywords].join(' ').toLowerCase();
  return search.split(/\s+/).every((word) => text.includes(word));
}

/** Operations under their questions. One whose title has the words comes first, so that Enter takes it. */
function findGroups(typed: string) {
  const search = typed.trim().toLowerCase();
  const isNamed = (info: OperationInfo) => Number(info.title.toLowerCase().includes(search));
  const found = Object.keys(CATEGORIES)
    .filter((category) => category !== 'generator')
    .flatMap((category) => operations.filter((info) => info.category === category && matches(info, search)))
    .sort((a, b) => isNamed(b) - isNamed(a));
  return [...Map.groupBy(found, (info) => info.category)];
}

interface PickerProps {
  facts: GraphFacts;
  onPick(info: OperationInfo): void;
  onClose(): void;
}

export function OperationPicker({ facts, onPick, onClose }: PickerProps) {
  const [search, setSearch] = useState('');
  return (
    <Palette
      title="Add a step"
      placeholder="What do you want to know?"
      empty="No step matches. Try “important”, “groups” or “split”."
      search={search}
      onSearch={setSearch}
      onClose={onClose}
    >
      {findGroups(search).map(([category, infos]) => (
        <PaletteGroup key={category} heading={CATEGORIES[category]}>
          {infos.map((info) => {
            const reason = whyUnsuitable(info, facts);
            return (
              <PaletteItem key={info.id} value={info.id} disabled={!!reason} onSelect={() => onPick(info)}>
                <p className="font-semibold">{info.title}</p>
                <p className={reason ? 'text-warning' : 'text-muted'}>{reason ?? info.sentence}</p>
              </PaletteItem>
            );
          })}
        </PaletteGroup>
      ))}
    </Palette>
  );
}

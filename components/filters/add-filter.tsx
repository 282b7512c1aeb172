import { useState } from 'react';
import { useAnalysis } from '@/components/state/store';
import { Palette, PaletteGroup, PaletteItem } from '@/components/ui/palette';
import type { ColumnType, Side } from '@/engine/store/columns';
import { addColumnFilter } from './actions';

const HOLDS: Record<ColumnType, string> = {
  text: 'text',
  integer: 'whole numbers',
  number: 'numbers',
  boolean: 'true or false',
  list: 'lists',
};

const SIDES = { nodes: 'Keep nodes by', edges: 'Keep edges by' };
const ID = { name: 'id', title: 'id', type: 'text' } as const;

interface AddFilterProps {
  onSql(side: Side): void;
  onClose(): void;
  onClosed(): void;
}

/** Every column of the nodes and of the edges, and SQL for each. */
export function AddFilter({ onSql, onClose, onClosed }: AddFilterProps) {
  const columns = useAnalysis(({ snapshot }) => snapshot.facts.columns);
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();

  function choicesOn(on: Side) {
    const all = [...columns[on], ...(on === 'nodes' ? [ID] : [])].map(({ name, title, type }) => ({
      key: `${on} column ${name}`,
      words: `${title} ${name}`,
      title,
      note: HOLDS[type],
      add: () => addColumnFilter({ on, name }),
    }));
    const title = `SQL on ${on}`;
    all.push({ key: `${on} sql`, words: title, title, note: 'any condition', add: () => onSql(on) });
    return all.filter(({ words }) => words.toLowerCase().includes(wanted));
  }

  return (
    <Palette
      title="Add a filter"
      placeholder="Which column?"
      empty="No column has that name. To filter by a measure, add its step first."
      search={search}
      onSearch={setSearch}
      onClose={onClose}
      onClosed={onClosed}
    >
      {(['nodes', 'edges'] as const)
        .map((side) => ({ side, choices: choicesOn(side) }))
        .filter(({ choices }) => choices.length > 0)
        .map(({ side, choices }) => (
          <PaletteGroup key={side} heading={SIDES[side]}>
            {choices.map(({ key, title, note, add }) => (
              <PaletteItem
                key={key}
                value={key}
                onSelect={() => {
                  add();
                  onClose();
                }}
              >
                <span className="font-medium">{title}</span> <span className="pl-1 text-muted">{note}</span>
              </PaletteItem>
            ))}
          </PaletteGroup>
        ))}
    </Palette>
  );
}

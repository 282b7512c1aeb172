import { useState } from 'react';
import { engine } from '@/components/state/engine';
import { selectFound } from '@/components/state/shared-selection';
import { showError, useAnalysis } from '@/components/state/store';
import { addStep } from '@/components/steps/actions';
import { knownInfo } from '@/components/steps/operations';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/inputs';
import { Menu, MenuItem } from '@/components/ui/menu';
import { freeName } from '@/engine/core/words';
import type { Step } from '@/engine/recipe/recipe';
import { KEY_NAMES } from '@/engine/store/columns';
import { conditionFor, formulaFor, type ResultKey } from '@/engine/store/sql/reuse';
import type { Ran } from './sql-store';

const NO_KEY = 'This needs a column of node ids, or source and target.';

const add = (op: string, params: Step['params']) => addStep(knownInfo(op), params).catch(showError);

function ColumnMenu({ ran: { query, table }, by }: { ran: Ran; by: ResultKey }) {
  const existing = useAnalysis(({ snapshot }) => snapshot.facts.columns[by.side]);
  const taken = [...KEY_NAMES[by.side], ...existing.map(({ name }) => name)];
  const values = table.columns.filter(({ name }) => !by.columns.includes(name));
  return (
    <Menu trigger={<Button variant="link">Add as column</Button>}>
      {values.map(({ name }) => (
        <MenuItem
          key={name}
          onSelect={() =>
            add('compute', {
              expression: formulaFor(query, by, name),
              on: by.side,
              as: freeName(name, taken),
            })
          }
        >
          {name}
        </MenuItem>
      ))}
      {values.length === 0 && <MenuItem disabled>The result has only ids. Select a value too.</MenuItem>}
    </Menu>
  );
}

/** What a result can become. All but a selection are steps, which follow any later change of the graph. */
export function ResultUses({ ran }: { ran: Ran }) {
  const { query, limit, table, keys } = ran;
  const [keyIndex, setKeyIndex] = useState(0);
  const by = keys.at(keyIndex);
  return (
    <>
      {keys.length > 1 && (
        <div className="w-28">
          <Select
            aria-label="Rows stand for"
            value={keyIndex}
            onChange={({ target }) => setKeyIndex(target.selectedIndex)}
          >
            {keys.map(({ side, columns }, index) => (
              <option key={index} value={index}>
                {side === 'edges' ? 'Edges' : `By ${columns[0]}`}
              </option>
            ))}
          </Select>
        </div>
      )}
      {by ? (
        <>
          <Button
            variant="link"
            onClick={() => selectFound(engine.ask('nodesInResult', { key: table.key, columns: by.columns }))}
          >
            Select nodes
          </Button>
          <Button variant="link" onClick={() => add('filter', { [by.side]: conditionFor(query, by) })}>
            Use as filter
          </Button>
          <ColumnMenu ran={ran} by={by} />
        </>
      ) : (
        ['Select nodes', 'Use as filter', 'Add as column'].map((words) => (
          <Button key={words} variant="link" disabled title={NO_KEY}>
            {words}
          </Button>
        ))
      )}
      <Button variant="link" onClick={() => add('sql', { query, limit })}>
        Keep as a step
      </Button>
    </>
  );
}

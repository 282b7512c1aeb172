import { updateView } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { Check } from '@/components/ui/check';
import { Field, Select } from '@/components/ui/inputs';
import type { Chart, LikelyColumns } from '@/engine/scene/chart';
import type { ChartChoices } from '@/engine/scene/chart-schema';
import { DEGREE } from '@/engine/scene/style';
import { type ColumnInfo, isNumeric } from '@/engine/store/columns';

export const CHART_TITLES: Record<Chart['kind'], string> = {
  distribution: 'Distribution',
  scatter: 'Scatter',
  groups: 'Group sizes',
  matrix: 'Adjacency matrix',
};

const SWITCH_WORDS = { logX: 'Log x axis', logY: 'Log y axis', cumulative: 'Cumulative' };
const SWITCHES: Record<Chart['kind'], (keyof typeof SWITCH_WORDS)[]> = {
  distribution: ['logX', 'logY', 'cumulative'],
  scatter: ['logX', 'logY'],
  groups: ['logY'],
  matrix: [],
};

interface Option {
  words: string;
  isChosen: boolean;
  change: Partial<ChartChoices>;
}

const nameOf = (column: ColumnInfo) => (column === DEGREE ? DEGREE.title : column.name);

export function ChartControls({ chart, likely }: { chart: Chart; likely: LikelyColumns }) {
  const choices = useAnalysis(({ recipe }) => recipe.view.chart);
  const edgeColumns = useAnalysis(({ snapshot }) => snapshot.facts.columns.edges);
  const { kind } = chart;
  const choose = (change: Partial<ChartChoices>) => updateView({ chart: { kind, ...choices, ...change } });

  const menu = (label: string, help: string, options: Option[]) => (
    <Field label={label} help={help} isNarrow>
      {(links) => (
        <Select
          {...links}
          value={options.findIndex(({ isChosen }) => isChosen)}
          onChange={({ target }) => choose(options[target.selectedIndex].change)}
        >
          {options.map(({ words }, index) => (
            <option key={index} value={index}>
              {words}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
  const ofNodes = (role: 'x' | 'y' | 'group', columns: ColumnInfo[]) =>
    columns.map((column) => ({
      words: nameOf(column),
      isChosen: chart.on === 'nodes' && column.name === chart[role]?.name,
      change: role === 'x' ? { x: column.name, on: undefined } : { [role]: column.name },
    }));
  const ofEdges = edgeColumns.filter(isNumeric).map(
    ({ name }): Option => ({
      words: `${name} (edges)`,
      isChosen: chart.on === 'edges' && name === chart.x.name,
      change: { x: name, on: 'edges' },
    }),
  );
  const kinds = (Object.keys(CHART_TITLES) as Chart['kind'][]).map((one) => ({
    words: CHART_TITLES[one],
    isChosen: one === kind,
    change: { kind: one },
  }));
  const quantities = [DEGREE, ...likely.scores];
  const isOfGroups = kind === 'groups' || kind === 'matrix';

  return (
    <>
      {menu('Chart', 'What to draw.', kinds)}
      {kind === 'distribution' &&
        menu('Of', 'The values to count.', [...ofNodes('x', quantities), ...ofEdges])}
      {kind === 'scatter' && menu('Across', 'The x axis.', ofNodes('x', quantities))}
      {kind === 'scatter' && menu('Up', 'The y axis.', ofNodes('y', quantities))}
      {isOfGroups &&
        chart.group &&
        menu('Groups', 'The column that groups the nodes.', ofNodes('group', likely.groupings))}
      {SWITCHES[kind].map((name) => (
        <Check key={name} isOn={chart[name]} onChange={(isOn) => choose({ [name]: isOn })}>
          {SWITCH_WORDS[name]}
        </Check>
      ))}
    </>
  );
}

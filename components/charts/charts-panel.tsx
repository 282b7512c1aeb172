import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { download, exportName } from '@/components/export/save';
import { useTheme } from '@/components/shell/theme';
import { engine } from '@/components/state/engine';
import { select } from '@/components/state/selection';
import { selectFound, useSelectionVersion } from '@/components/state/shared-selection';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { useLikelyColumns } from '@/components/style/use-likely-columns';
import { Button } from '@/components/ui/button';
import { useSize } from '@/components/ui/use-size';
import { resolveChart } from '@/engine/scene/chart';
import { CHART_TITLES, ChartControls } from './chart-controls';
import { ChartSurface } from './chart-surface';
import { draw, svgFile } from './draw';
import { readInks } from './drawing';

const NO_VALUES =
  'There are no values to draw. Choose another column, or turn off a log axis, which needs values above zero.';

export default function ChartsPanel() {
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  const choices = useAnalysis(({ recipe }) => recipe.view.chart);
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const likely = useLikelyColumns();
  const chart = resolveChart(facts, likely, choices ?? { kind: 'distribution' });
  const fileName = useAnalysis(({ recipe }) => exportName(recipe, `-${chart.kind}.svg`));
  const { answer, error } = useAnswer('chart', { chart, style, selectionVersion: useSelectionVersion() });
  const isBehind = !error && JSON.stringify(answer?.chart) !== JSON.stringify(chart);
  const theme = useTheme();
  const { measured, size } = useSize();
  const [pointedAt, setPointedAt] = useState<string>();
  const drawing = useMemo(
    () =>
      answer && size.width > 0 ? draw(answer.figures, { ...answer, ...size, inks: readInks() }) : undefined,
    [answer, size, theme],
  );

  return (
    <div data-tall className="@container h-full">
      <div className="flex h-full min-h-48 @max-lg:h-auto @max-lg:flex-col-reverse">
        <div className="flex shrink-0 flex-col gap-1.5 overflow-auto p-3 @lg:w-60 @lg:border-r">
          <ChartControls chart={chart} likely={likely} />
          <Button
            className="mt-auto"
            disabled={!drawing}
            onClick={() => drawing && download(fileName, svgFile(drawing))}
          >
            <Download size={14} aria-hidden />
            Download SVG
          </Button>
        </div>
        <figure aria-busy={isBehind} className="flex min-w-0 flex-col @max-lg:h-72 @lg:flex-1">
          <div
            ref={measured}
            className={`min-h-0 flex-1 overflow-hidden pl-2 ${isBehind ? 'opacity-50' : ''}`}
          >
            {answer && drawing ? (
              <ChartSurface
                label={`${CHART_TITLES[answer.chart.kind]} chart`}
                drawing={drawing}
                onPoint={setPointedAt}
                onChoose={(part, isAdding) => {
                  if (part) selectFound(engine.ask('nodesInChart', { chart: answer.chart, part }), isAdding);
                  else if (!isAdding) select([]);
                }}
              />
            ) : (
              <p role="status" className="p-4 text-muted">
                {error ?? (answer ? NO_VALUES : 'Drawing…')}
              </p>
            )}
          </div>
          <figcaption className="box-content line-clamp-3 h-12 shrink-0 px-4 pt-1.5 text-xs leading-4 text-muted">
            <span role="status" className="text-ink">
              {pointedAt}
            </span>
            {drawing && !pointedAt && `${drawing.caption} Click or drag to select.`}
          </figcaption>
        </figure>
      </div>
    </div>
  );
}

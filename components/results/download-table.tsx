import { Download } from 'lucide-react';
import { download, exportName } from '@/components/export/save';
import { engine } from '@/components/state/engine';
import { showError, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { Sort } from '@/engine/store/order';
import type { TableInfo } from '@/workers/session/results';

/** `name` ends the file's name. */
export function DownloadTable({ name, table, sort }: { name: string; table: TableInfo; sort?: Sort }) {
  const fileName = useAnalysis(({ recipe }) => exportName(recipe, `-${name}.csv`));
  const save = async () => download(fileName, await engine.ask('resultCsv', { key: table.key, sort }));
  return (
    <Button
      variant="link"
      aria-label="Download CSV"
      title="Download CSV"
      disabled={table.rowCount === 0}
      onClick={() => save().catch(showError)}
    >
      <Download size={14} aria-hidden />
      CSV
    </Button>
  );
}

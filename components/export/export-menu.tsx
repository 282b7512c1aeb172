import { useState } from 'react';
import { engine } from '@/components/state/engine';
import { titleOf } from '@/components/state/open';
import { showError, useAnalysis } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import { WRITERS, type Writer } from '@/engine/formats/write';
import type { Recipe } from '@/engine/recipe/recipe';

/** The browser needs the address only until the download has begun. */
const KEEP_ADDRESS_MS = 60_000;

function choicesFor({ title, extensions: [extension], usesAppearance, isTable }: Writer) {
  if (!isTable) {
    const holds = usesAppearance ? 'With positions, colours and sizes' : 'Nodes, edges and their columns';
    return [{ title: `Graph as ${title}`, holds, ending: `.${extension}` }];
  }
  return [
    {
      title: `Nodes as ${extension.toUpperCase()}`,
      holds: 'A row per node, with every result',
      ending: `-nodes.${extension}`,
    },
    { title: `Edges as ${extension.toUpperCase()}`, holds: 'A row per edge', ending: `-edges.${extension}` },
  ];
}

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

async function save(recipe: Recipe, ending: string): Promise<void> {
  const name = (recipe.title ?? titleOf(recipe).replace(/\.[^.]*$/, '')) + ending;
  download(await engine.ask('exportFile', { name, view: recipe.view }), name);
}

export function ExportMenu() {
  const recipe = useAnalysis((analysis) => analysis.recipe);
  const [isBusy, setBusy] = useState(false);
  function choose(ending: string) {
    setBusy(true);
    save(recipe, ending)
      .catch(showError)
      .finally(() => setBusy(false));
  }
  return (
    <Menu trigger={<Button>{isBusy ? 'Exporting…' : 'Export'}</Button>}>
      {WRITERS.flatMap(choicesFor).map(({ title, holds, ending }) => (
        <MenuItem key={title} disabled={isBusy} onSelect={() => choose(ending)}>
          <p className="font-medium">{title}</p>
          <p className="text-xs text-muted">{holds}</p>
        </MenuItem>
      ))}
    </Menu>
  );
}

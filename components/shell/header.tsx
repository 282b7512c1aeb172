import { Redo2, Undo2 } from 'lucide-react';
import { PaletteButton } from '@/components/commands/palette-button';
import { useCommands } from '@/components/commands/registry';
import { ExportButton } from '@/components/export/export-button';
import { OpenMenu } from '@/components/import/open-menu';
import { SaveStatus } from '@/components/saved/save-status';
import { ShareButton } from '@/components/share/share-button';
import { redo, undo } from '@/components/state/edit';
import { showStartPage, useAnalysis, useStore } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { useShortcut } from '@/components/ui/use-shortcut';
import { countOf } from '@/engine/core/words';
import { ThemeButton } from './theme';
import { Title } from './title';

function History() {
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  useShortcut('z', (event) => (event.shiftKey ? redo() : undo()));
  useShortcut('y', redo);
  useCommands(() => [
    {
      title: 'Undo',
      topic: 'Analysis',
      shortcut: 'Mod Z',
      obstacle: canUndo ? undefined : 'Nothing has changed yet.',
      run: undo,
    },
    {
      title: 'Redo',
      topic: 'Analysis',
      shortcut: 'Mod Shift Z',
      obstacle: canRedo ? undefined : 'Nothing has been undone.',
      run: redo,
    },
  ]);
  return (
    <div className="flex">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <ThemeButton />
    </div>
  );
}

export function Header() {
  const { nodeCount, edgeCount, directed } = useAnalysis(({ snapshot }) => snapshot.facts);
  return (
    <header className="flex h-12 shrink-0 items-center gap-1.5 border-b px-3 sm:gap-2 sm:px-4">
      <button
        type="button"
        title="Start page"
        className="text-base font-bold"
        onClick={() => showStartPage(true)}
      >
        Weft
      </button>
      <span aria-hidden className="text-muted sm:px-1">
        /
      </span>
      <Title />
      <p className="whitespace-nowrap text-muted max-md:hidden">
        {countOf(nodeCount, 'node')} · {countOf(edgeCount, 'edge')} · {directed ? 'directed' : 'undirected'}
      </p>
      <SaveStatus />
      <span className="-ml-2 flex-1" />
      <PaletteButton />
      {/* On a phone the palette has these. */}
      <div className="flex gap-2 max-sm:hidden">
        <History />
        <OpenMenu />
      </div>
      <ExportButton />
      <ShareButton />
    </header>
  );
}

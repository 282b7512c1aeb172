import { Redo2, Undo2 } from 'lucide-react';
import { useEffect } from 'react';
import { ExportButton } from '@/components/export/export-button';
import { OpenMenu } from '@/components/import/open-menu';
import { FindNode } from '@/components/search/find-node';
import { ShareButton } from '@/components/share/share-button';
import { redo, undo } from '@/components/state/edit';
import { titleOf } from '@/components/state/open';
import { showStartPage, useAnalysis, useStore } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { useShortcut } from '@/components/ui/use-shortcut';
import { countOf } from '@/engine/core/words';
import { ThemeButton } from './theme';

function History() {
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  useShortcut('z', (event) => (event.shiftKey ? redo() : undo()));
  useShortcut('y', redo);
  return (
    <div className="flex">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <ThemeButton />
    </div>
  );
}

export function Header() {
  const title = useAnalysis(({ recipe }) => titleOf(recipe));
  const { nodeCount, edgeCount, directed } = useAnalysis(({ snapshot }) => snapshot.facts);
  useEffect(() => {
    document.title = `${title} · Weft`;
    return () => {
      document.title = 'Weft';
    };
  }, [title]);
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 border-b px-4">
      <button
        type="button"
        title="Start page"
        className="text-base font-bold"
        onClick={() => showStartPage(true)}
      >
        Weft
      </button>
      <span aria-hidden className="px-1 text-muted">
        /
      </span>
      <h1 className="truncate font-medium">{title}</h1>
      <p className="mr-auto pl-1 whitespace-nowrap text-muted">
        {countOf(nodeCount, 'node')} · {countOf(edgeCount, 'edge')} · {directed ? 'directed' : 'undirected'}
      </p>
      <FindNode />
      <History />
      <OpenMenu />
      <ExportButton />
      <ShareButton />
    </header>
  );
}

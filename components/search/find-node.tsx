import { Search } from 'lucide-react';
import { useState } from 'react';
import { select } from '@/components/state/selection';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Palette, PaletteItem } from '@/components/ui/palette';
import { Swatch } from '@/components/ui/swatch';
import { useShortcut } from '@/components/ui/use-shortcut';

function NodePalette({ onClose }: { onClose(): void }) {
  const [text, setText] = useState('');
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const wanted = text.trim().toLowerCase();
  const { answer, error } = useAnswer('search', { text: wanted, style });
  const isCurrent = answer?.text === wanted;
  // Until the answer comes, Enter must not take a node that only matched earlier typing.
  const found = answer?.nodes.filter(
    ({ id, label }) => isCurrent || `${id} ${label}`.toLowerCase().includes(wanted),
  );
  return (
    <Palette
      title="Find a node"
      placeholder="Type a name or an id"
      empty={error ?? (isCurrent ? 'No node has that in its name or id.' : 'Searching…')}
      search={text}
      onSearch={setText}
      onClose={onClose}
    >
      {found?.map(({ node, id, label, color }) => (
        <PaletteItem
          key={node}
          value={String(node)}
          onSelect={() => {
            select([node]);
            onClose();
          }}
        >
          <span className="flex items-center gap-2">
            <Swatch color={color} />
            <span className="truncate">{label}</span>
            {id !== label && <span className="ml-auto max-w-40 truncate text-muted">{id}</span>}
          </span>
        </PaletteItem>
      ))}
    </Palette>
  );
}

export function FindNode() {
  const [isOpen, setOpen] = useState(false);
  useShortcut('k', () => setOpen(true), { whileTyping: true });
  return (
    <>
      <button
        type="button"
        onClick={() => setOpen(true)}
        className="flex h-8 w-64 min-w-44 items-center gap-2 rounded-md border px-2.5 text-muted hover:border-muted/50"
      >
        <Search size={14} aria-hidden />
        Find a node
        <kbd className="ml-auto font-sans text-xs">
          {navigator.userAgent.includes('Mac') ? '⌘ K' : 'Ctrl K'}
        </kbd>
      </button>
      {isOpen && <NodePalette onClose={() => setOpen(false)} />}
    </>
  );
}

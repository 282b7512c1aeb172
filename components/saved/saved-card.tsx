import { Ellipsis, Waypoints } from 'lucide-react';
import { showError } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import { countOf } from '@/engine/core/words';
import { openSaved } from './open-saved';
import type { Listed } from './use-listing';
import { formatWhen } from './words';

interface SavedCardProps {
  saved: Listed;
  onRename(): void;
  onDuplicate(): void;
  onDelete(): void;
}

export function SavedCard({ saved, onRename, onDuplicate, onDelete }: SavedCardProps) {
  const { id, title, thumbnail, nodeCount, edgeCount, changedAt, lacksFiles, isOnServer } = saved;
  return (
    <li aria-label={title} className="relative min-w-0">
      <button
        type="button"
        title={title}
        onClick={() => openSaved(id).catch(showError)}
        className="flex w-full items-center gap-3 rounded-xl border bg-surface py-2 pr-10 pl-2 text-left transition-colors hover:border-accent"
      >
        <span className="sr-only">Reopen</span>
        <span className="grid size-16 shrink-0 place-items-center text-muted">
          {thumbnail ? <img src={thumbnail} alt="" /> : <Waypoints size={24} aria-hidden />}
        </span>
        <span className="flex min-w-0 flex-col">
          <span className="truncate text-sm font-semibold">{title}</span>
          <span className="text-muted">
            {countOf(nodeCount, 'node')} · {countOf(edgeCount, 'edge')}
          </span>
          <span className="text-muted">
            {formatWhen(changedAt)}
            {isOnServer && ' · On the server'}
            {lacksFiles && !isOnServer && <span className="text-warning"> · Its data is not saved</span>}
          </span>
        </span>
      </button>
      <Menu
        trigger={
          <IconButton icon={Ellipsis} label={`Actions for ${title}`} className="absolute top-1.5 right-1.5" />
        }
      >
        <MenuItem onSelect={onRename}>Rename…</MenuItem>
        <MenuItem onSelect={onDuplicate}>Duplicate</MenuItem>
        <MenuItem onSelect={onDelete}>Delete…</MenuItem>
      </Menu>
    </li>
  );
}

import { ChevronRight, Folder, Server } from 'lucide-react';
import { Fragment, useState } from 'react';
import { Button } from '@/components/ui/button';
import { TickBox } from '@/components/ui/check';
import { TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { explain } from '@/engine/core/errors';
import { countOf, formatBytes, formatNumber } from '@/engine/core/words';
import type { FolderEntry } from '@/engine/hosting/remote';
import { openOnServer } from './open-on-server';
import { needsToken } from './requests';
import { useFolder } from './use-folder';

function Trail({ folders, onGo }: { folders: string[]; onGo(folders: string[]): void }) {
  return (
    <nav aria-label="Folder" className="flex min-w-0 flex-1 flex-wrap items-center gap-1">
      <Button variant="link" onClick={() => onGo([])}>
        <Server size={14} aria-hidden />
        {location.host}
      </Button>
      {folders.map((name, depth) => {
        const way = folders.slice(0, depth + 1);
        return (
          <Fragment key={way.join('/')}>
            <ChevronRight size={12} aria-hidden className="text-muted" />
            <Button variant="link" onClick={() => onGo(way)}>
              {name}
            </Button>
          </Fragment>
        );
      })}
    </nav>
  );
}

interface RowProps {
  entry: FolderEntry;
  isTicked: boolean;
  onTick(isTicked: boolean): void;
  onOpen(): void;
}

function Row({ entry: { name, size }, isTicked, onTick, onOpen }: RowProps) {
  return (
    <li className="flex items-center gap-2.5 px-4 hover:bg-accent-soft">
      {size === undefined ? (
        <Folder size={14} aria-hidden className="shrink-0 text-muted" />
      ) : (
        <TickBox aria-label={`Select ${name}`} isOn={isTicked} onChange={onTick} />
      )}
      <button type="button" className="flex h-8 min-w-0 flex-1 items-center gap-3 text-left" onClick={onOpen}>
        <span className="flex-1 truncate font-medium">{name}</span>
        <span className="text-muted tabular-nums">{size === undefined ? 'Folder' : formatBytes(size)}</span>
      </button>
    </li>
  );
}

function Trouble({ error, onRetry }: { error: unknown; onRetry(): void }) {
  const isLocked = needsToken(error);
  return (
    <div className="flex items-center justify-between gap-3 px-4 py-3">
      {isLocked ? (
        <p>The server shows its files only with its token.</p>
      ) : (
        <Message tone="error">{explain(error)}</Message>
      )}
      <Button onClick={onRetry}>{isLocked ? 'Enter the token' : 'Try again'}</Button>
    </div>
  );
}

/** The server's folder. A click opens one file, and ticked files open as one graph. */
export function FileBrowser() {
  const [folders, setFolders] = useState<string[]>([]);
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<string[]>([]);
  const { listing, error, retry } = useFolder(folders.join('/'), search);

  function go(way: string[]) {
    setFolders(way);
    setSearch('');
  }
  function row(entry: FolderEntry) {
    const way = [...folders, entry.name];
    const path = way.join('/');
    return (
      <Row
        key={path}
        entry={entry}
        isTicked={ticked.includes(path)}
        onTick={(isTicked) =>
          setTicked(isTicked ? [...ticked, path] : ticked.filter((other) => other !== path))
        }
        onOpen={() => (entry.size === undefined ? go(way) : openOnServer([path]))}
      />
    );
  }

  return (
    <div className="divide-y overflow-hidden rounded-xl border bg-surface">
      <div className="flex items-center gap-3 py-2 pr-2 pl-4">
        <Trail folders={folders} onGo={go} />
        <div className="w-40">
          <TextInput
            aria-label="Find in this folder"
            placeholder="Find in this folder"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
      </div>
      {error !== undefined && <Trouble error={error} onRetry={retry} />}
      {listing && (
        <ul className="max-h-60 overflow-auto py-1">
          {listing.entries.map(row)}
          {listing.entries.length === 0 && (
            <li className="px-4 py-2 text-muted">
              {search
                ? 'No name here has that in it.'
                : 'This folder is empty. Put a graph file in it on the server.'}
            </li>
          )}
          {listing.leftOut > 0 && (
            <li className="px-4 py-2 text-muted">
              And {formatNumber(listing.leftOut)} more. Find one by its name.
            </li>
          )}
        </ul>
      )}
      <div className="flex min-h-12 items-center justify-between gap-3 py-2 pr-2 pl-4">
        <p className="text-muted">
          These files stay on the server, and the work runs there. Tick several to open them as one graph.
        </p>
        {ticked.length > 0 && (
          <Button variant="primary" onClick={() => openOnServer(ticked)}>
            Open {countOf(ticked.length, 'file')}
          </Button>
        )}
      </div>
    </div>
  );
}

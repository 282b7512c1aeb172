import { ArrowRight, ChevronRight, FileUp, Lock } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useState } from 'react';
import { chooseFiles } from '@/components/import/choose-files';
import { openFiles } from '@/components/import/open-files';
import { OTHER_WAYS, usePasteToOpen } from '@/components/import/ways';
import { useServerOffered } from '@/components/server/served';
import { ThemeButton } from '@/components/shell/theme';
import { openSample } from '@/components/state/open';
import { showStartPage, useStore } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import { samples } from '@/engine/recipe/samples';
import { titleOf } from '@/engine/recipe/title';
import { Tile, Tiles } from './tile';

const Generators = dynamic(() => import('./generators'), { ssr: false });
const ToolkitSamples = dynamic(() => import('./toolkit-samples'), { ssr: false });
const SavedList = dynamic(() => import('@/components/saved/saved-list'), { ssr: false });
const ServerSection = dynamic(() => import('@/components/server/server-section'), { ssr: false });

function DropZone() {
  return (
    <button
      type="button"
      onClick={() => chooseFiles(openFiles)}
      className="flex w-full flex-col items-center gap-1 rounded-2xl border-[1.5px] border-dashed border-muted/40 bg-surface px-6 py-6 transition-colors hover:border-accent hover:bg-accent-soft"
    >
      <span className="mb-2 rounded-full bg-accent-soft p-3 text-accent">
        <FileUp size={22} aria-hidden />
      </span>
      <span className="text-base font-semibold">
        Drop a file of links here, or <span className="text-accent">choose one</span>
      </span>
      <span className="text-muted">
        A spreadsheet needs only two columns, from and to, and a row for each link.
      </span>
      <span className="text-muted">
        CSV, Excel, GraphML, GEXF, DOT and more. Several files, a folder or a zip work too.
      </span>
    </button>
  );
}

function MoreSamples() {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="group mt-3" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="flex w-fit cursor-pointer items-center gap-1 rounded text-muted hover:text-ink group-open:mb-2">
        <ChevronRight size={14} aria-hidden className="shrink-0 group-open:rotate-90" />
        More samples: power grids, factor graphs, query routing and learning
      </summary>
      {isOpen && <ToolkitSamples />}
    </details>
  );
}

export function StartPage() {
  const recipe = useStore((state) => state.recipe);
  const hasServer = useServerOffered();
  usePasteToOpen();
  return (
    <div className="min-h-dvh bg-canvas">
      <header className="flex h-12 items-center gap-2 px-4">
        <span className="mr-auto text-base font-bold">Weft</span>
        {recipe && (
          <Button onClick={() => showStartPage(false)}>
            <span className="max-w-64 truncate">Back to {titleOf(recipe)}</span>
            <ArrowRight size={14} aria-hidden />
          </Button>
        )}
        <ThemeButton />
      </header>
      <main className="mx-auto max-w-4xl px-6 pt-[max(0.5rem,12vh-5rem)] pb-6">
        <h1 className="text-center text-3xl font-bold tracking-tight">See what your network is made of</h1>
        <p className="mt-2 mb-6 text-center text-[15px] text-muted">
          Find who matters, what groups there are and how to split it. Then send it all as a link.
        </p>
        <DropZone />
        <div className="mt-3 flex flex-wrap items-center gap-2">
          {OTHER_WAYS.map(({ title, Icon, begin }) => (
            <Button key={title} onClick={begin}>
              <Icon size={14} aria-hidden className="text-muted" />
              {title}
            </Button>
          ))}
          <p className="flex items-center gap-1.5 text-muted md:ml-auto">
            <Lock size={13} aria-hidden className="shrink-0" />
            {hasServer
              ? 'Files that you open here stay on this computer.'
              : 'Your data stays on this computer: nothing is uploaded.'}
          </p>
        </div>
        {hasServer && <ServerSection />}
        <SavedList />
        <h2 className="eyebrow mt-6 mb-2">Or explore a sample</h2>
        <Tiles>
          {samples.map((sample) => (
            <Tile key={sample.id} subject={sample} onClick={() => openSample(sample)} />
          ))}
        </Tiles>
        <MoreSamples />
        <h2 className="eyebrow mt-6 mb-2">Or make a graph</h2>
        <Generators />
      </main>
    </div>
  );
}

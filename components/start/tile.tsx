import type { ReactNode } from 'react';
import { thumbnailPath } from '@/engine/recipe/samples';

interface TileProps {
  subject: { id: string; title: string; sentence: string; credit?: string };
  onClick(): void;
}

export function Tile({ subject: { id, title, sentence, credit }, onClick }: TileProps) {
  return (
    <button
      type="button"
      onClick={onClick}
      className="flex items-center overflow-hidden rounded-xl border bg-surface text-left transition-colors hover:border-accent"
    >
      <img src={thumbnailPath(id)} alt="" className="min-h-28 w-32 shrink-0 self-stretch border-r p-1" />
      <span className="flex flex-col gap-0.5 px-4 py-3">
        <span className="text-sm font-semibold">{title}</span>
        <span className="text-muted">{sentence}</span>
        {credit && <span className="mt-1 text-[11px] leading-4 text-muted">{credit}</span>}
      </span>
    </button>
  );
}

export function Tiles({ children }: { children: ReactNode }) {
  return <div className="grid gap-3 md:grid-cols-2">{children}</div>;
}

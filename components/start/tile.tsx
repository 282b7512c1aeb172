import type { ReactNode } from 'react';

interface TileProps {
  title: string;
  sentence: string;
  credit?: string;
  picture?: ReactNode;
  onClick(): void;
}

export function Tile({ title, sentence, credit, picture, onClick }: TileProps) {
  return (
    <button
      type="button"
      onClick={onClick}
      className="flex items-center overflow-hidden rounded-xl border bg-surface text-left transition-colors hover:border-accent"
    >
      {picture}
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

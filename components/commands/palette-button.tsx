import { Search } from 'lucide-react';
import { Keys } from '@/components/ui/keys';
import { showPalette } from './registry';

export function PaletteButton() {
  return (
    <button
      type="button"
      onClick={showPalette}
      className="flex h-8 shrink-0 items-center gap-2 rounded-md border px-2 text-muted hover:border-muted/50 lg:w-64 lg:px-2.5"
    >
      <Search size={14} aria-hidden />
      <span className="mr-auto max-lg:sr-only">Find a node or an action</span>
      <span className="max-lg:hidden">
        <Keys keys="Mod K" />
      </span>
    </button>
  );
}

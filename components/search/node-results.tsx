import type { ReactNode } from 'react';
import { select } from '@/components/state/selection';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { announce } from '@/components/ui/announcer';
import { PaletteGroup, PaletteItem } from '@/components/ui/palette';
import { Swatch } from '@/components/ui/swatch';

interface NodeResultsProps {
  text: string;
  onChoose(act: () => void): void;
  /** Weaker matches. They wait for the nodes, so that Enter never takes one in a node's place. */
  children: ReactNode;
}

/** The palette's nodes, by name or id. */
export function NodeResults({ text, onChoose, children }: NodeResultsProps) {
  const style = useAnalysis(({ recipe }) => recipe.view.style);
  const wanted = text.trim().toLowerCase();
  const { answer, error } = useAnswer('search', { text: wanted, style });
  const isCurrent = answer?.text === wanted;
  // Until the answer comes, Enter must not take a node that only matched earlier typing.
  const found = (answer?.nodes ?? []).filter(
    ({ id, label }) => isCurrent || `${id} ${label}`.toLowerCase().includes(wanted),
  );
  return (
    <>
      {found.length > 0 && (
        <PaletteGroup heading="Nodes">
          {found.map(({ node, id, label, color }) => (
            <PaletteItem
              key={node}
              value={String(node)}
              onSelect={() =>
                onChoose(() => {
                  select([node]);
                  announce(`Selected ${label}`);
                })
              }
            >
              <span className="flex items-center gap-2">
                <Swatch color={color} />
                <span className="truncate">{label}</span>
                {id !== label && <span className="ml-auto max-w-40 truncate text-muted">{id}</span>}
              </span>
            </PaletteItem>
          ))}
        </PaletteGroup>
      )}
      {(isCurrent || error) && children}
      {!isCurrent && found.length === 0 && (
        <PaletteItem disabled value="searching">
          {error ?? 'Searching the nodes…'}
        </PaletteItem>
      )}
    </>
  );
}

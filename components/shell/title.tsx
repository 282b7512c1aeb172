import { Pencil } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useCommands } from '@/components/commands/registry';
import { update } from '@/components/state/edit';
import { useAnalysis } from '@/components/state/store';
import { IconButton } from '@/components/ui/button';
import { TextInput } from '@/components/ui/inputs';
import { MAX_TITLE_LENGTH } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';

const RENAME = 'Rename the analysis';

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

/** The analysis's name. Emptied, it goes back to that of its file. */
export function Title() {
  const title = useAnalysis(({ recipe }) => titleOf(recipe));
  const [isRenaming, setRenaming] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const begin = () => setRenaming(true);
  useCommands(() => [{ title: RENAME, topic: 'Analysis', keywords: ['title', 'name'], run: begin }]);
  useEffect(() => {
    document.title = `${title} · Weft`;
    return () => {
      document.title = 'Weft';
    };
  }, [title]);

  function finish(typed: string) {
    setRenaming(false);
    if (typed !== title) update((recipe) => ({ ...recipe, title: typed || undefined }));
  }

  return (
    <div className="flex min-w-0 items-center gap-0.5">
      <h1 title={title} className={isRenaming ? 'sr-only' : 'truncate font-medium'}>
        {title}
      </h1>
      {isRenaming && (
        <div className="w-64 min-w-0">
          <TextInput
            ref={takeFocus}
            aria-label="Name of the analysis"
            defaultValue={title}
            maxLength={MAX_TITLE_LENGTH}
            onBlur={({ target }) => finish(target.value.trim())}
            onKeyDown={(event) => {
              if (event.key === 'Escape') event.currentTarget.value = title;
              else if (event.key !== 'Enter') return;
              // Or the same Enter would press the button.
              event.preventDefault();
              button.current?.focus();
            }}
          />
        </div>
      )}
      <IconButton ref={button} icon={Pencil} size="smallIcon" label={RENAME} onClick={begin} />
    </div>
  );
}

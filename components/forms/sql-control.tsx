import type { ControlLinks } from '@/components/ui/inputs';
import { unlessComposing } from '@/components/ui/typing';
import { useTypedText } from '@/components/ui/use-typed-text';

interface SqlControlProps {
  text: string;
  help: string;
  links: ControlLinks;
  onEnter(text: string): void;
}

/** Takes effect on Enter or on leaving. Shift and Enter start a new line. */
export function SqlControl({ text, help, links, onEnter }: SqlControlProps) {
  const { draft, setDraft, commit } = useTypedText(text, onEnter);
  return (
    <div className="col-span-2 pt-1">
      <textarea
        {...links}
        rows={2}
        spellCheck={false}
        value={draft ?? text}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={commit}
        onKeyDown={unlessComposing((event) => {
          if (event.key === 'Escape') setDraft(undefined);
          if (event.key !== 'Enter' || event.shiftKey) return;
          event.preventDefault();
          commit();
        })}
        className="block field-sizing-content max-h-60 min-h-12 w-full rounded-md border bg-surface px-2 py-1 font-mono text-xs leading-[18px] aria-invalid:border-danger"
      />
      <p aria-hidden className="pt-0.5 text-xs leading-4 text-muted">
        {draft === undefined ? help : 'Enter runs it. Shift Enter starts a new line.'}
      </p>
    </div>
  );
}

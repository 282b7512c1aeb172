import { DropdownMenu } from 'radix-ui';
import { ExamplesButton } from '@/components/editor/editor-buttons';
import { MenuItem } from '@/components/ui/menu';
import { replaceDraft, useDraft } from './draft-store';
import { clearRun } from './running';
import { type Code, nameOfCode, STARTERS } from './starters';

export function takeCode(code: Code): void {
  clearRun();
  replaceDraft(code);
}

function Choices({ title, codes }: { title: string; codes: Code[] }) {
  if (codes.length === 0) return null;
  return (
    <DropdownMenu.Group aria-label={title}>
      <DropdownMenu.Label className="eyebrow px-2.5 pt-1.5">{title}</DropdownMenu.Label>
      {codes.map((choice) => (
        <MenuItem key={choice.code} onSelect={() => takeCode(choice)}>
          <p className="max-w-72 truncate">{nameOfCode(choice.code)}</p>
        </MenuItem>
      ))}
    </DropdownMenu.Group>
  );
}

export function ExampleMenu() {
  const earlier = useDraft((draft) => draft.earlier);
  return (
    <ExamplesButton>
      <Choices title="Vertex programs" codes={STARTERS.filter(({ op }) => op === 'program')} />
      <Choices title="Script of the whole graph" codes={STARTERS.filter(({ op }) => op === 'script')} />
      <Choices title="Your earlier drafts" codes={earlier} />
    </ExamplesButton>
  );
}

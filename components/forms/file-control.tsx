import { chooseFiles } from '@/components/import/choose-files';
import { update } from '@/components/state/edit';
import { keepFile } from '@/components/state/open';
import { showError } from '@/components/state/store';
import { Button } from '@/components/ui/button';
import type { ControlLinks } from '@/components/ui/inputs';
import { attachmentName } from '@/engine/recipe/files';

interface FileControlProps {
  /** The attachment's name, or nothing yet. */
  name: string;
  links: ControlLinks;
  onChoose(name: string): void;
}

export function FileControl({ name, links, onChoose }: FileControlProps) {
  async function attach([file]: File[]) {
    const attachment = await keepFile(file);
    update(
      (recipe) => {
        attachment.name = attachmentName(recipe, file.name);
        return { ...recipe, attachments: [...recipe.attachments, attachment] };
      },
      { passing: true },
    );
    onChoose(attachment.name);
  }
  return (
    <Button
      {...links}
      className="w-full"
      onClick={() => chooseFiles((chosen) => attach(chosen).catch(showError), 'file')}
    >
      <span className="truncate">{name || 'Choose a file…'}</span>
    </Button>
  );
}

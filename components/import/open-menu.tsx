import { FileUp } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import { chooseFiles } from './choose-files';
import { openFiles } from './open-files';
import { OTHER_WAYS } from './ways';

const WAYS = [{ title: 'Choose files', Icon: FileUp, begin: () => chooseFiles(openFiles) }, ...OTHER_WAYS];

export function OpenMenu() {
  return (
    <Menu trigger={<Button>Open</Button>}>
      {WAYS.map(({ title, Icon, begin }) => (
        <MenuItem key={title} onSelect={begin}>
          <span className="flex items-center gap-2">
            <Icon size={14} aria-hidden className="text-muted" />
            {title}
          </span>
        </MenuItem>
      ))}
    </Menu>
  );
}

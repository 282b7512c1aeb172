import { Server } from 'lucide-react';
import { useServerOffered } from '@/components/server/served';
import { Button } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import { showImport } from './import-store';
import { WAYS } from './ways';

const FROM_SERVER = {
  title: 'Files on the server',
  Icon: Server,
  begin: () => showImport({ kind: 'server' }),
};

export function OpenMenu() {
  const ways = useServerOffered() ? [...WAYS, FROM_SERVER] : WAYS;
  return (
    <Menu trigger={<Button>Open</Button>}>
      {ways.map(({ title, Icon, begin }) => (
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

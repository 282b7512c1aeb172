import { Button } from '@/components/ui/button';
import { Menu, MenuItem } from '@/components/ui/menu';
import { WAYS } from './ways';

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

import { Keyboard, PanelBottom, PanelLeft, PanelRight } from 'lucide-react';
import { showShortcuts } from '@/components/commands/registry';
import { IconButton } from '@/components/ui/button';
import { PANEL_NAMES, togglePanel, usePanels } from './panel-store';

const ICONS = { steps: PanelLeft, data: PanelBottom, details: PanelRight };

export function WindowButtons() {
  const panels = usePanels();
  return (
    <div className="-mr-2 -ml-3 flex max-lg:hidden">
      {PANEL_NAMES.map((name) => (
        <IconButton
          key={name}
          icon={ICONS[name]}
          size="smallIcon"
          label={`${panels[name].isHidden ? 'Show' : 'Hide'} the ${name} panel`}
          className={panels[name].isHidden ? 'bg-accent-soft' : ''}
          onClick={() => togglePanel(name)}
        />
      ))}
      <IconButton icon={Keyboard} size="smallIcon" label="Keyboard shortcuts" onClick={showShortcuts} />
    </div>
  );
}

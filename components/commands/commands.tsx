import { WAYS } from '@/components/import/ways';
import { setTheme, useOtherTheme } from '@/components/shell/theme';
import { openSample } from '@/components/state/open';
import { useShortcut } from '@/components/ui/use-shortcut';
import { samples } from '@/engine/recipe/samples';
import { CommandPalette } from './command-palette';
import { showPalette, showShortcuts, useCommands, useHelp } from './registry';
import { ShortcutsDialog } from './shortcuts-dialog';

const close = () => useHelp.setState({ dialog: undefined });

/** The palette, the list of shortcuts, and the commands that work on every page. */
export default function Commands() {
  const dialog = useHelp((help) => help.dialog);
  const theme = useOtherTheme();
  useShortcut('k', dialog === 'palette' ? close : showPalette, { whileTyping: true });
  useShortcut('/', showShortcuts, { whileTyping: true });
  useCommands(() => [
    ...WAYS.map(({ title, begin }) => ({
      title,
      topic: 'Open',
      keywords: ['open', 'import', 'load'],
      run: begin,
    })),
    ...samples.map((sample) => ({
      title: sample.title,
      topic: 'Samples',
      keywords: ['sample', 'example'],
      run: () => openSample(sample),
    })),
    {
      title: `Use the ${theme} theme`,
      topic: 'Window',
      keywords: ['mode', 'night'],
      run: () => setTheme(theme),
    },
    {
      title: 'Keyboard shortcuts',
      topic: 'Window',
      keywords: ['help', 'keys'],
      shortcut: 'Mod /',
      run: showShortcuts,
    },
  ]);
  if (dialog === 'palette') return <CommandPalette onClose={close} />;
  return dialog && <ShortcutsDialog onClose={close} />;
}

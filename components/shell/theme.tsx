import { Moon, Sun } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import { writePreference } from '@/components/state/preferences';
import { IconButton } from '@/components/ui/button';
import type { Theme } from '@/engine/pictures/theme';
import { THEME_KEY } from './theme-script';

function watchTheme(onChange: () => void) {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['class'] });
  return () => observer.disconnect();
}

const readTheme = (): Theme => (document.documentElement.classList.contains('dark') ? 'dark' : 'light');

export const useTheme = (): Theme => useSyncExternalStore(watchTheme, readTheme, () => 'light');

export const useOtherTheme = (): Theme => (useTheme() === 'dark' ? 'light' : 'dark');

export function setTheme(theme: Theme): void {
  document.documentElement.classList.toggle('dark', theme === 'dark');
  writePreference(THEME_KEY, theme);
}

export function ThemeButton() {
  const other = useOtherTheme();
  return (
    <IconButton
      icon={other === 'dark' ? Moon : Sun}
      label={`Use the ${other} theme`}
      onClick={() => setTheme(other)}
    />
  );
}

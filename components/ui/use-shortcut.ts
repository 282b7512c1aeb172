import { useEffect, useEffectEvent } from 'react';
import { isInTextField } from './typing';

/** Ctrl or Cmd with a key. A text field keeps its own keys, unless the shortcut works `whileTyping`. */
export function useShortcut(key: string, act: (event: KeyboardEvent) => void, { whileTyping = false } = {}) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented) return;
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== key) return;
    if (isInTextField(event) && !whileTyping) return;
    event.preventDefault();
    act(event);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}

import { useEffect, useEffectEvent } from 'react';

/** Ctrl or Cmd with a key. A text field keeps its own keys, unless the shortcut works `whileTyping`. */
export function useShortcut(key: string, act: (event: KeyboardEvent) => void, { whileTyping = false } = {}) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented) return;
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== key) return;
    const isTyping = (event.target as Element).matches('input[type=text], textarea, [contenteditable]');
    if (isTyping && !whileTyping) return;
    event.preventDefault();
    act(event);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}

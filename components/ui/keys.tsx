/** Keys pressed together, with spaces between them. "Mod" is Ctrl, or Cmd on a Mac. */
export const nameOfKeys = (keys: string): string =>
  keys.replace('Mod', navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl');

export function Keys({ keys }: { keys: string }) {
  return <kbd className="font-sans text-xs font-normal whitespace-nowrap text-muted">{nameOfKeys(keys)}</kbd>;
}

/** Keys pressed together, with spaces between them. "Mod" is Ctrl, or Cmd on a Mac. */
export function Keys({ keys }: { keys: string }) {
  return (
    <kbd className="font-sans text-xs font-normal whitespace-nowrap text-muted">
      {keys.replace('Mod', navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl')}
    </kbd>
  );
}

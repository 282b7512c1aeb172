/** What each key does, by where it works. */
export const SHORTCUTS: Record<string, [does: string, keys: string][]> = {
  Anywhere: [
    ['Find a node or an action', 'Mod K'],
    ['Undo', 'Mod Z'],
    ['Redo', 'Mod Shift Z'],
    ['List these shortcuts', 'Mod /'],
    ['Close a dialog or a menu', 'Esc'],
  ],
  'On a step’s title': [
    ['Open or close its settings', 'Enter'],
    ['Move it up', 'Alt ↑'],
    ['Move it down', 'Alt ↓'],
    ['Remove it', 'Delete'],
  ],
  'On a divider between panels': [
    ['Resize the panel', 'Arrows'],
    ['Hide or show the panel', 'Enter'],
  ],
};

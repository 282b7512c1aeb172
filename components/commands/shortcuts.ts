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
  'On the picture': [
    ['Move the selection, or pan', 'Arrows'],
    ['Walk to a node', 'Shift arrows'],
    ['Next node by size', 'N'],
    ['Select every node', 'Mod A'],
    ['Zoom in or out', '+ −'],
    ['Fit the whole graph', '0'],
    ['Pin the selection', 'P'],
    ['Remove the selection', 'Delete'],
    ['Turn the lasso on or off', 'L'],
    ['Open the menu', 'Enter'],
  ],
  'In a table': [
    ['Move between cells', 'Arrows'],
    ['Go to the first or last', 'Mod arrows'],
    ['Select the row', 'Space'],
    ['Select a range of rows', 'Shift arrows'],
    ['Select every row', 'Mod A'],
    ['Copy the cell', 'Mod C'],
    ['Edit the cell', 'F2'],
    ['Resize a column, on its heading', 'Shift ← →'],
  ],
  'On a histogram’s handle': [
    ['Move that end of the range', 'Arrows'],
    ['Move both ends', 'Shift arrows'],
  ],
  'In the SQL editor': [
    ['Run the query', 'Mod Enter'],
    ['Complete a name', 'Ctrl Space'],
  ],
  'On a divider between panels': [
    ['Resize the panel', 'Arrows'],
    ['Hide or show the panel', 'Enter'],
  ],
};

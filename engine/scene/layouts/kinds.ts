/** Apart from their declarations, so that the command's help can name them without loading any. */
export const LAYOUT_KINDS = [
  'auto',
  'file',
  'force',
  'forceatlas2',
  'circular',
  'pack',
  'layered',
  'columns',
  'geographic',
] as const;

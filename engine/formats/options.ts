import { z } from 'zod';

const name = z.string().min(1).max(1000);
/** By name, or by number from 1. */
const place = z.union([name, z.int().min(1)]);
const nodeNumber = z.int().min(0);

/** How to read one file. Whatever is left out is detected. */
export const readOptionsSchema = z
  .strictObject({
    /** The id of a format. */
    format: name,
    /** A `TextDecoder` label. */
    encoding: name,
    /** A space stands for any run of spaces and tabs. */
    separator: z.string().regex(/^[\t !#-~]$/, 'expected one plain character other than a double quote'),
    quote: z.enum(['"', "'", 'none']),
    header: z.boolean(),
    role: z.enum(['edges', 'nodes', 'matrix', 'adjacency']),
    source: place,
    target: place,
    /** False for a table whose numbers are no weights. */
    weight: z.union([place, z.literal(false)]),
    id: place,
    directed: z.boolean(),
    sheet: place,
    limit: z.int().min(1),
    twoMode: z.boolean(),
    nodeRange: z
      .tuple([nodeNumber, nodeNumber])
      .refine(([first, last]) => first <= last, 'the first node must not come after the last'),
  })
  .partial();

export type ReadOptions = z.infer<typeof readOptionsSchema>;
export type OptionName = keyof ReadOptions;

export interface Choice {
  value: string | number | boolean;
  label: string;
}

export interface OptionInfo {
  title: string;
  /** One plain sentence, for a form and for the command's help. */
  help: string;
  /** `place` is a name or a number from 1. */
  kind: 'text' | 'place' | 'switch' | 'count' | 'range';
  /** The usual values, where they are the same for every file. */
  choices?: readonly Choice[];
}

const choices = (labels: Record<string, string>): Choice[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

/** What the preview's controls and the command's flags are made from. */
export const READ_OPTIONS: Record<OptionName, OptionInfo> = {
  format: { title: 'Format', help: 'Read the file in this format, whatever it looks like.', kind: 'text' },
  encoding: {
    title: 'Encoding',
    help: 'How the text is encoded, such as utf-8 or windows-1250.',
    kind: 'text',
    choices: choices({
      'utf-8': 'UTF-8',
      'utf-16le': 'UTF-16',
      'utf-16be': 'UTF-16, big-endian',
      'windows-1252': 'Western (Windows)',
      'windows-1250': 'Central European (Windows)',
      'windows-1251': 'Cyrillic (Windows)',
      'windows-1253': 'Greek (Windows)',
      'windows-1254': 'Turkish (Windows)',
      'windows-1255': 'Hebrew (Windows)',
      'windows-1256': 'Arabic (Windows)',
      'windows-1257': 'Baltic (Windows)',
      'windows-1258': 'Vietnamese (Windows)',
      'windows-874': 'Thai (Windows)',
      shift_jis: 'Japanese (Shift JIS)',
      gbk: 'Simplified Chinese (GBK)',
      big5: 'Traditional Chinese (Big5)',
      'euc-kr': 'Korean (EUC-KR)',
      macintosh: 'Western (Mac)',
    }),
  },
  separator: {
    title: 'Separator',
    help: 'What stands between fields: comma, semicolon, tab, bar, spaces or any one character.',
    kind: 'text',
    choices: choices({ ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Spaces' }),
  },
  quote: {
    title: 'Quote',
    help: 'What wraps a field: double, single or none.',
    kind: 'text',
    choices: choices({ '"': 'Double', "'": 'Single', none: 'None' }),
  },
  header: { title: 'Header', help: 'The first row names the columns.', kind: 'switch' },
  role: {
    title: 'Rows are',
    help: 'What the table holds: edges, nodes, matrix, or adjacency (a node, then its neighbours).',
    kind: 'text',
    choices: choices({
      edges: 'Edges',
      nodes: 'Nodes',
      matrix: 'Adjacency matrix',
      adjacency: 'Adjacency list',
    }),
  },
  source: { title: 'Source', help: 'The column in which edges start.', kind: 'place' },
  target: { title: 'Target', help: 'The column in which edges end.', kind: 'place' },
  weight: { title: 'Weight', help: "The column of the edges' weights, or none.", kind: 'place' },
  id: { title: 'Id', help: "The column of a node table's ids.", kind: 'place' },
  directed: { title: 'Directed', help: 'Edges go one way, whatever the file says.', kind: 'switch' },
  sheet: { title: 'Sheet', help: 'The one sheet of a workbook to read.', kind: 'place' },
  limit: { title: 'Edge limit', help: 'Stop after this many edges.', kind: 'count' },
  twoMode: {
    title: 'Two-mode',
    help: 'Sources and targets are different kinds of thing, so user 1 is not film 1.',
    kind: 'switch',
  },
  nodeRange: {
    title: 'Node range',
    help: 'Read only the nodes of a WebGraph from one number to another, both included.',
    kind: 'range',
  },
};

export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;

/** The flag that turns a switch off. */
export const oppositeOf = (name: string) =>
  name === 'directed' ? '--undirected' : flagOf(name).replace('--', '--no-');

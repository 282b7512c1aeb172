/** Awkward files, which both engines must read as the same graph. */
import { gzipSync } from 'node:zlib';

export const READINGS = [
  {
    name: 'tables with quotes, line breaks, gaps and repeats',
    files: {
      'people.csv':
        '\ufeffid,name,active,height\r\n7,"Two\r\nlines",true,"1,200.5"\r\n007,"Al ""Bo"", Jr",FALSE,NA\r\n7,Other,,3\r\nlone,5" disk,true,\r\n',
      'links.csv': Buffer.from(
        'Calls in May\n\nSource;Target;Type;Weight\n 7 ; Zoé ;Directed;1,5\n"x;y";007;Undirected;2\n;7;Directed;3\n\n#tag;7;Directed;4;more\n',
        'latin1',
      ),
    },
    flags: [],
  },
  {
    name: 'a compressed edge list with comments and runs of spaces, up to a limit',
    files: {
      'edges.txt.gz': gzipSync(
        '# Undirected graph\n% more\n3\t1  0.5\n  1 2 2 # why\n\n# late\n2 9\n9 4 1\n',
      ),
    },
    flags: ['--limit', '3'],
  },
];

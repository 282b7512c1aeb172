import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Sample, SourceFile } from '@/engine/formats/source-file';
import { statedRole } from '@/engine/formats/tables/adjacency';
import { commonest, findLayout } from '@/engine/formats/tables/layout';
import { findEnds, findId } from '@/engine/formats/tables/names';
import type { Layout } from '@/engine/formats/tables/table';
import { isNumberText } from '@/engine/formats/values';
import { type SampleRow, sampleRows, share, sniffDialect } from './dialect';
import type { Dialect } from './scanner';

/** All that is detected of a delimited file, as plain data. */
export interface Survey {
  /** For the rows of data. */
  dialect: Dialect;
  layout: Layout;
  directed?: boolean;
  twoMode?: boolean;
}

/** What the first comment that speaks of it says: SNAP's "Undirected graph", KONECT's "sym" and so on. */
function statedDirection(comments: readonly SampleRow[]): boolean | undefined {
  for (const { cells } of comments) {
    const konect = /^%\s*(sym|asym|bip)\b/.exec(cells[0])?.[1];
    if (konect) return konect === 'asym';
    const said = /\b(un|non-?|not )?directed\b(?! by)(\W{0,3}(?:false|no|0)\b)?/i.exec(cells[0]);
    if (said) return Boolean(said[1]) === Boolean(said[2]);
  }
  return undefined;
}

/** Column names in the last comment above the data, as SNAP and NumPy write them. */
function headerInComment(comment: SampleRow | undefined, dialect: Dialect, layout: Layout) {
  if (!comment) return undefined;
  const text = comment.cells[0].replace(/^[#%/]+ */, '');
  const cells = sampleRows({ text, isWhole: true }, { ...dialect, commentMarks: '' })[0]?.cells ?? [];
  const fits = cells.length === commonest(layout.sample.map((row) => row.cells.length));
  return fits && (findEnds(cells) || findId(cells) === 0) ? cells : undefined;
}

/** Why rows without a telling header are no table, if they are not. */
function objection({ sample }: Layout, { separator }: Dialect): string | undefined {
  const usual = commonest(sample.map(({ cells }) => cells.length));
  const even = share(sample, ({ cells }) => cells.length === usual);
  const isSentence = (text: string) => /^\S+( \S+){2,} \p{Ll}+[.!?:]$/u.test(text);
  if (
    share(sample, ({ cells }) => isSentence(cells.slice(0, separator === ' ' ? undefined : 2).join(' '))) >=
    0.5
  ) {
    return 'it reads as prose';
  }
  if (share(sample, ({ cells }) => cells.length > 1) < 0.5 && sample.some(({ cells }) => cells.length > 1)) {
    return 'most of its lines have only one field';
  }
  if (separator !== ' ') {
    const isWordy = share(sample, ({ cells }) => cells[0].split(' ').length > 4) > 0.5;
    return isWordy && even < 0.7 ? 'it reads as prose' : undefined;
  }
  const isWords = share(sample, ({ cells }) => cells.length > 3 && !cells.some(isNumberText)) >= 0.5;
  if (isWords && (even < 0.9 || sample.length < 3)) return 'it reads as prose';
  const widths = new Set(sample.map(({ cells }) => cells.length));
  return widths.size > 3 && even < 0.8
    ? 'its lines have many different numbers of fields (for an adjacency list, set its role to adjacency)'
    : undefined;
}

export function surveyFile(file: SourceFile, sample: Sample): Survey {
  const options = { ...file.options, role: statedRole(file) };
  let dialect = sniffDialect(sample, options);
  const all = sampleRows(sample, dialect);
  const rows = all.filter(({ isComment }) => !isComment);
  if (rows.length === 0) {
    if (all.length === 0 && /^\s*"/m.test(sample.text)) throw file.fault(1, 'a quote is never closed');
    throw new InputError(`${file.name} has no rows of data.`);
  }
  const above = all.findLast(({ isComment, line }) => isComment && line < rows[0].line);
  // A header that the user vouches for may be the one in a comment.
  const isInComment = options.header && headerInComment(above, dialect, findLayout(rows, { header: false }));
  let layout = findLayout(rows, isInComment ? { ...options, header: undefined } : options);
  const comments = all.filter(({ isComment, line }) => isComment && line < layout.firstLine);
  if (layout.header && dialect.separator !== ' ') {
    // Below a header, what looks like a comment is data.
    dialect = { ...dialect, commentMarks: '' };
    layout = {
      ...layout,
      sample: sampleRows(sample, dialect).filter(({ line }) => line >= layout.firstLine),
    };
  }
  if (options.header !== false && options.role !== 'adjacency') {
    layout = { ...layout, header: layout.header ?? headerInComment(comments.at(-1), dialect, layout) };
  }

  const isNamed = layout.header && (findEnds(layout.header) || findId(layout.header) !== undefined);
  const isVouchedFor = [
    file.options.role === 'nodes' ? undefined : options.role,
    options.separator,
    options.source,
  ].some(Boolean);
  const reason =
    isVouchedFor || (isNamed && dialect.separator !== ' ') ? undefined : objection(layout, dialect);
  if (reason) {
    const start = quoted(rows[0].cells.join(dialect.separator));
    throw file.fault(rows[0].line, `this is not a table or a list of edges, since ${reason}: ${start}`);
  }
  // KONECT numbers each side of a bipartite graph from 1.
  const twoMode = comments.some(({ cells }) => /^%\s*bip\b/.test(cells[0]));
  return { dialect, layout, directed: statedDirection(comments), twoMode };
}

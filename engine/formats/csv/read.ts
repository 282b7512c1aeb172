import type { Job } from '@/engine/core/job';
import { LineTally } from '@/engine/formats/line-tally';
import type { Sink } from '@/engine/formats/sink';
import type { SourceFile } from '@/engine/formats/source-file';
import type { RowScreen, Table, TableRow } from '@/engine/formats/tables/table';
import type { StagingTable } from '@/engine/store/staging';
import { Block } from './blocks';
import { Scanner } from './scanner';
import { type Survey, surveyFile } from './survey';

const LONGEST_ROW_MB = 16;

/** One scanner, again and again, each time with more of the file in it. */
async function* scan(file: SourceFile, { dialect, layout }: Survey, job: Job): AsyncGenerator<Scanner> {
  const scanner = new Scanner(dialect, layout.firstLine);
  const encoder = new TextEncoder();
  for await (const text of file.text(job)) {
    scanner.feed(encoder.encode(text));
    yield scanner;
    if (scanner.pending > LONGEST_ROW_MB * 2 ** 20) {
      throw file.fault(
        scanner.nextLine,
        `a row is over ${LONGEST_ROW_MB} MB long, or a quote is never closed`,
      );
    }
  }
  scanner.feed(new Uint8Array(0), true);
  yield scanner;
  if (scanner.pending > 0) throw file.fault(scanner.nextLine, 'a quote is never closed');
}

async function* rowsOf(file: SourceFile, survey: Survey, job: Job): AsyncGenerator<TableRow[]> {
  for await (const scanner of scan(file, survey, job)) {
    const rows: TableRow[] = [];
    while (scanner.next()) {
      if (scanner.width > 0 && !scanner.isComment) rows.push({ line: scanner.line, cells: scanner.cells() });
    }
    yield rows;
  }
}

/** Fills the block. Returns true on a row that needs a new one, and false when the scanner runs dry. */
function fill(block: Block, scanner: Scanner, screen: RowScreen, onComment: () => void): boolean {
  while (!screen.isDone && scanner.next()) {
    if (scanner.isComment) onComment();
    else if (scanner.width > 0 && screen.admits(scanner)) {
      if (block.isFull || scanner.width > block.width) return true;
      block.add(scanner);
    }
  }
  return false;
}

function stager(file: SourceFile, survey: Survey): Table['stage'] {
  return async (into: StagingTable, screen: RowScreen, sink: Sink, job: Job) => {
    const doubtful = new LineTally();
    let block = new Block(screen.width);
    // The database reads one block while the next is being made.
    let writing: Promise<void> = Promise.resolve();
    async function send(): Promise<void> {
      await writing;
      if (block.size > 0) writing = into.appendCsv(block.content(), block.width, job.signal);
      writing.catch(() => {});
      block = new Block(screen.width);
    }
    try {
      for await (const scanner of scan(file, survey, job)) {
        const onComment = () => {
          const [text] = scanner.cells();
          const isRowLike = /^.[\p{L}\d]/u.test(text) && text.includes(survey.dialect.separator);
          if (isRowLike) doubtful.add(scanner.line);
        };
        while (fill(block, scanner, screen, onComment)) {
          await send();
          block.add(scanner);
        }
        if (screen.isDone) break;
      }
      await send();
    } finally {
      await writing;
    }
    sink.warnings.push(...doubtful.warnings(file.name, 'line', (lines) => `took ${lines} for comments`));
  };
}

export async function delimitedTables(file: SourceFile, job: Job): Promise<Table[]> {
  const survey = surveyFile(file, await file.sample(job));
  const { separator, quote } = survey.dialect;
  const table: Table = {
    ...survey.layout,
    file,
    directed: survey.directed,
    twoMode: survey.twoMode,
    detected: { separator, quote },
    commaGroupsDigits: separator === ',',
    rows: (rowsJob) => rowsOf(file, survey, rowsJob),
    stage: stager(file, survey),
  };
  return [table];
}

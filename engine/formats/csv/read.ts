import type { Job } from '@/engine/core/job';
import { LineTally } from '@/engine/formats/line-tally';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Table, TableRow } from '@/engine/formats/tables/table';
import { EndNumbers } from './end-numbers';
import { Scanner } from './scanner';
import { Stager } from './stager';
import { type Survey, surveyFile } from './survey';

const LONGEST_ROW_MB = 16;

/** One scanner, again and again, each time with more of the file in it. */
async function* scan(file: SourceFile, { dialect, layout }: Survey, job: Job): AsyncGenerator<Scanner> {
  const scanner = new Scanner(dialect, layout.firstLine);
  for await (const bytes of file.utf8(job)) {
    scanner.feed(bytes);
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

function stageOf(file: SourceFile, survey: Survey): Table['stage'] {
  return async (into, screen, sink, job, endColumns) => {
    const doubtful = new LineTally();
    const ends = endColumns && (await EndNumbers.open(sink.store, endColumns));
    const stager = new Stager(into, screen, job.signal, ends);
    try {
      for await (const scanner of scan(file, survey, job)) {
        await stager.drain(scanner, () => {
          const [text] = scanner.cells();
          const isRowLike = /^.[\p{L}\d]/u.test(text) && text.includes(survey.dialect.separator);
          if (isRowLike) doubtful.add(scanner.line);
        });
        if (screen.isDone) break;
      }
      await stager.send();
    } finally {
      await stager.written();
    }
    sink.warnings.push(...doubtful.warnings(file.name, 'line', (lines) => `took ${lines} for comments`));
    return ends?.finish(job.signal);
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
    stage: stageOf(file, survey),
  };
  return [table];
}

import { explain } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { unwrap } from './archives/unwrap';
import { matchFormats, READERS, type Reader, refusal } from './detect';
import type { FilePreview } from './file-preview';
import { type OptionName, READ_OPTIONS } from './options';
import { type InputFile, SourceFile } from './source-file';
import { planTable, rolesOf } from './tables/plan';
import { previewPlan, previewRows } from './tables/preview';
import type { Table } from './tables/table';

export type { FilePreview };

const LINES_SHOWN = 20;
const LONGEST_LINE = 300;

const offer = (name: OptionName) => ({ name, choices: READ_OPTIONS[name].choices });

function blank(input: number, { name, options }: InputFile): FilePreview {
  const formats = READERS.map(({ id, title }) => ({ value: id, label: title }));
  const offered = [{ name: 'format' as const, choices: formats }];
  return {
    input,
    name,
    detected: { ...options },
    options: offered,
    columns: [],
    rows: [],
    lines: [],
    doubts: [],
  };
}

/** Runs a part of a preview, and records its failure there. */
async function attempt<Result>(preview: FilePreview, job: Job, work: () => Result | Promise<Result>) {
  try {
    return await work();
  } catch (error) {
    stopIfCancelled(job.signal);
    preview.error ??= explain(error);
    return undefined;
  }
}

async function previewText(preview: FilePreview, file: SourceFile, job: Job): Promise<void> {
  preview.options.push(offer('encoding'));
  // The forgiving text stays on show if the strict reading fails.
  const linesOf = (text: string) =>
    text.split(/\r\n?|\n/, LINES_SHOWN).map((line) => line.slice(0, LONGEST_LINE));
  preview.lines = linesOf(file.headText);
  preview.lines = linesOf((await file.sample(job)).text);
  preview.detected.encoding = file.guessedCodePage ?? file.encoding.label;
  if (file.guessedCodePage) {
    preview.doubts.push(
      `${file.name} is not UTF-8, so check that its letters look right as ${file.guessedCodePage}.`,
    );
  }
}

/** Fills in what can be told of one file alone, and returns its tables. */
async function previewFile(preview: FilePreview, file: SourceFile, reader: Reader | undefined, job: Job) {
  if (!file.isBinary) await attempt(preview, job, () => previewText(preview, file, job));
  if (!reader) throw refusal(file);
  preview.format = reader.title;
  preview.detected.format = reader.id;
  preview.options.push(...(reader.options ?? []).map(offer));
  if (reader.tables) return reader.tables(file, job);
  preview.options.push(offer('directed'), offer('limit'));
  return [];
}

/** How the files would be read, from their first rows. Whatever would fail says so in its `error`. */
export async function previewFiles(inputs: InputFile[], job: Job): Promise<FilePreview[]> {
  const previews: FilePreview[] = [];
  const opened = new Map<SourceFile, number>();
  for (const [index, input] of inputs.entries()) {
    const preview = blank(index, input);
    await attempt(preview, job, async () => {
      for (const inner of await unwrap([input], job)) opened.set(await SourceFile.open(inner), index);
    });
    if (preview.error) previews.push({ ...preview, options: [...preview.options, offer('encoding')] });
  }

  const tables = new Map<Table, FilePreview>();
  let hasGraph = false;
  for (const { file, reader } of matchFormats([...opened.keys()])) {
    const preview = blank(opened.get(file) as number, file);
    const found = (await attempt(preview, job, () => previewFile(preview, file, reader, job))) ?? [];
    hasGraph ||= reader?.read !== undefined;
    if (found.length === 0) previews.push(preview);
    for (const table of found) tables.set(table, previewRows(preview, table));
  }

  const all = [...tables.keys()];
  const roles = rolesOf(all, hasGraph);
  for (const [index, [table, preview]] of [...tables].entries()) {
    const plan = await attempt(preview, job, () => planTable(all, roles, index));
    previews.push(previewPlan(preview, table, roles[index], plan));
  }
  return previews.sort((one, other) => one.input - other.input);
}

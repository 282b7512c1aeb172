/** JSON Lines: an object to a line, with nothing around them. */
import type { Job } from '@/engine/core/job';
import type { SourceFile } from '@/engine/formats/source-file';

const LEADING_COMMENTS = /^(\s*(\/\/|#|```).*\r?\n)*/;
const TWO_LINES = /^\s*\{.*\}[ \t\r]*\n\s*\{/;

/** Its name tells only where a single line would pass for ordinary JSON. */
function isJsonLines({ name, headText }: SourceFile): boolean {
  const start = headText.replace(LEADING_COMMENTS, '');
  return TWO_LINES.test(start) || (/\.(jsonl|ndjson)$/i.test(name) && /^\s*\{/.test(start));
}

/** The lines keep their numbers, for messages. */
export async function* linesAsArray(file: SourceFile, job: Job): AsyncGenerator<string> {
  yield '[';
  let rest = '';
  for await (const piece of file.text(job)) {
    const end = piece.lastIndexOf('\n') + 1;
    if (end > 0) yield (rest + piece.slice(0, end)).replace(/\}[ \t\r]*\n/g, '},\n');
    rest = end > 0 ? piece.slice(end) : rest + piece;
  }
  // On a line of its own, in case the last is a comment.
  yield `${rest}\n]`;
}

/** A file's text as one JSON document. */
export function documentText(file: SourceFile, job: Job): AsyncIterable<string> {
  return isJsonLines(file) ? linesAsArray(file, job) : file.text(job);
}

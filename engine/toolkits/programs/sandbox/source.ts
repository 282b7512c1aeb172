import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';
import { readLines } from '@/engine/formats/parsing/lines';
import { SourceFile } from '@/engine/formats/source-file';
import type { StepContext } from '@/engine/operations/context';
import { LONGEST_CODE } from '@/engine/operations/parameters';

/** A step's code, which is written in the step or is one of the recipe's attachments. */
export async function readSource(
  context: StepContext,
  { code, file }: { code?: string; file?: string },
): Promise<string> {
  if (file === undefined) {
    if (code === undefined) throw new InputError('There is no code to run. Write some, or choose a file.');
    return code;
  }
  if (code !== undefined) throw new InputError('Give either the code or a file that holds it, not both.');

  const source = await SourceFile.open(context.file(file));
  if (source.isBinary) throw source.fault(1, 'this is not text. It should be JavaScript or TypeScript');
  let text = '';
  function take(line: string, number: number): void {
    text += number === 1 ? line : `\n${line}`;
    if (text.length > LONGEST_CODE)
      throw source.fault(number, `code can have ${formatNumber(LONGEST_CODE)} characters at most`);
  }
  await readLines(source, { take }, context.job);
  return text;
}

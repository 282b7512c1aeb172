import { explain } from '@/engine/core/errors';
import { formatPercent } from '@/engine/core/words';
import { NeedsRecording } from './baseline';
import type { Case } from './cases';
import { compareBaselines } from './compare';
import { type Recording, readRecording, writeRecording } from './files';
import type { CheckOptions, Tolerances } from './flags';
import { comparePixels, encodePicture } from './pixels';
import type { Replayer } from './replayer';
import type { CaseResult } from './result';

type Verdict = Omit<CaseResult, 'name' | 'seconds'>;

function judge(expected: Recording, found: Recording, tolerances: Tolerances): Verdict {
  const differences = compareBaselines(expected.baseline, found.baseline, tolerances);
  const { share, marked } = comparePixels(expected.pixels, found.pixels);
  if (share > tolerances.pixelTolerance) {
    const allowed = formatPercent(tolerances.pixelTolerance);
    differences.push({
      where: 'Canvas',
      what: `${formatPercent(share)} of the drawn pixels differ, and ${allowed} may`,
    });
  }
  const after = encodePicture(found.pixels);
  if (differences.length === 0) return { status: 'passed', differences, pictures: { after } };
  const pictures = { before: encodePicture(expected.pixels), after, difference: encodePicture(marked) };
  return { status: 'differs', differences, pictures };
}

async function verdictOn({ open, stem }: Case, replayer: Replayer, options: CheckOptions): Promise<Verdict> {
  const inputs = await open(options.fetch);
  const expected = await readRecording(stem).catch((error) => {
    if (!options.update || !(error instanceof NeedsRecording)) throw error;
  });
  const found = await replayer.replay(inputs);
  const verdict = expected ? judge(expected, found, options) : undefined;
  // A baseline that still holds is left alone, so that recording on another machine changes no file.
  if (verdict && (verdict.status === 'passed' || !options.update)) return verdict;
  await writeRecording(stem, found);
  return {
    differences: [],
    pictures: { after: encodePicture(found.pixels) },
    ...verdict,
    status: 'recorded',
  };
}

/** Never throws: a fault in one case is that case's result. */
export async function checkCase(item: Case, replayer: Replayer, options: CheckOptions): Promise<CaseResult> {
  const started = performance.now();
  const verdict = await verdictOn(item, replayer, options).catch(
    (error): Verdict => ({ status: 'broken', differences: [], error: explain(error) }),
  );
  return { ...verdict, name: item.name, seconds: (performance.now() - started) / 1000 };
}

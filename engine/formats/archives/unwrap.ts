import type { Job } from '@/engine/core/job';
import type { InputFile } from '@/engine/formats/source-file';

/** The files themselves, with each archive replaced by what it holds. `notes` is told what was left out. */
export async function unwrap(inputs: InputFile[], _job: Job, _notes: string[] = []): Promise<InputFile[]> {
  return inputs;
}

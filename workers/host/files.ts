import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { samplePath } from '@/engine/recipe/all-samples';
import type { Source } from '@/engine/recipe/recipe';
import type { Files } from '@/workers/session/host';

export async function openSource(source: Source, files: Files, appUrl: string): Promise<Blob> {
  if (source.sample === undefined) {
    const file = files.get(source.sha256 ?? '');
    if (file) return file;
    throw new InputError(`${quoted(source.name)} is not in this browser. Open the file again.`);
  }
  const response = await fetch(new URL(samplePath(source.sample), appUrl)).catch(() => undefined);
  if (response?.ok) return response.blob();
  throw new InputError(`${quoted(source.name)} could not be loaded. Check that Weft is still being served.`);
}

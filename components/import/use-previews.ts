import { engine } from '@/components/state/engine';
import { files } from '@/components/state/store';
import type { Source } from '@/engine/recipe/recipe';
import { useLatest } from './use-latest';

const preview = (sources: Source[]) => engine.preview(sources, files);

/** How the files would be read with their options. */
export function usePreviews(sources: Source[]) {
  const { answer = [], ...state } = useLatest(sources, preview);
  return { previews: answer, ...state };
}

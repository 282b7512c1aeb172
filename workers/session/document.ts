import { unwatched } from '@/engine/core/job';
import { sceneForFile } from '@/engine/pictures/file-scene';
import type { DocumentRequest } from '@/engine/pictures/options';
import { lookInput } from '@/engine/recipe/look-input';
import type { Lit } from '@/engine/scene/highlight';
import type { View } from '@/engine/scene/view';
import type { Current } from './current';

export interface DocumentQuestion extends DocumentRequest {
  /** A change of these starts no run, so the worker's own recipe may lack it. */
  title?: string;
  view: View;
  lit?: Lit;
}

const TYPES = { svg: 'image/svg+xml', html: 'text/html' };

/** The picture or the report, as a file. */
export async function documentFile(
  current: Current,
  { title, view, lit, ...request }: DocumentQuestion,
  onLayoutFault?: (fault: string) => void,
): Promise<Blob> {
  const scene = await sceneForFile(current.builder, { ...lookInput(current.analysis, view), lit }, unwatched);
  if (scene.layout?.fault) onLayoutFault?.(scene.layout.fault);
  const { writeDocument } = await import('@/engine/report/document');
  const text = await writeDocument(
    { recipe: { ...current.recipe, title }, analysis: current.analysis, scene },
    request,
  );
  return new Blob([text], { type: TYPES[request.format] });
}

import { unwatched } from '@/engine/core/job';
import { writeGraph, writerFor } from '@/engine/formats/write';
import type { OutputRequest } from '@/engine/recipe/automation';
import { buildReport, reportAsJson } from '@/engine/recipe/report';
import type { View } from '@/engine/scene/view';
import { type Current, sceneInput } from './current';
import { documentFile } from './document';

type Pieces = AsyncIterable<string | Uint8Array>;

export const report = ({ recipe, analysis }: Current) => buildReport(recipe, analysis);

export interface FileRequest {
  name: string;
  view: View;
  clusterBy?: string;
}

export async function filePieces(current: Current, { name, view, clusterBy }: FileRequest): Promise<Pieces> {
  const appearance = writerFor(name).usesAppearance
    ? await current.builder.appearance(sceneInput(current, view), unwatched)
    : undefined;
  return writeGraph(current.analysis.graph, name, { appearance, clusterBy });
}

export const blobOf = (piece: string | Uint8Array) => new Blob([piece as BlobPart]);

let output: AsyncIterator<string | Uint8Array> | undefined;

async function* outputPieces(current: Current, request: OutputRequest): Pieces {
  const { title, view } = current.recipe;
  if (request.kind === 'report') {
    yield* reportAsJson(report(current), request.rows ? current.analysis.graph : undefined);
  } else if (request.kind === 'document') {
    yield await (await documentFile(current, { ...request, title, view })).text();
  } else yield* await filePieces(current, { ...request, view });
}

export function beginOutput(current: Current, request: OutputRequest): void {
  output = outputPieces(current, request)[Symbol.asyncIterator]();
}

function toBase64(piece: string | Uint8Array): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blobOf(piece));
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
  });
}

export async function nextPiece(): Promise<string | null> {
  const next = await output?.next();
  return !next || next.done ? null : toBase64(next.value);
}

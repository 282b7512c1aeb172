import { unwatched } from '@/engine/core/job';
import { writeGraph, writerFor } from '@/engine/formats/write';
import type { OutputRequest, OutputStart } from '@/engine/recipe/automation';
import { lookInput } from '@/engine/recipe/look-input';
import { buildReport, reportAsJson } from '@/engine/recipe/report';
import type { View } from '@/engine/scene/view';
import type { Current } from './current';
import { documentFile } from './document';

type Pieces = AsyncIterable<string | Uint8Array>;

export const report = ({ recipe, analysis }: Current) => buildReport(recipe, analysis);

export interface FileRequest {
  name: string;
  view: View;
  clusterBy?: string;
}

export async function filePieces(
  current: Current,
  { name, view, clusterBy }: FileRequest,
  onLayoutFault?: (fault: string) => void,
): Promise<Pieces> {
  const appearance = writerFor(name).usesAppearance
    ? await current.builder.appearance(lookInput(current.analysis, view), unwatched, onLayoutFault)
    : undefined;
  return writeGraph(current.analysis.graph, name, { appearance, clusterBy });
}

export const blobOf = (piece: string | Uint8Array) => new Blob([piece as BlobPart]);

let output: AsyncIterator<string | Uint8Array> | undefined;

async function* textOf(file: Blob): Pieces {
  yield await file.text();
}

async function outputPieces(
  current: Current,
  request: OutputRequest,
  onLayoutFault: (fault: string) => void,
): Promise<Pieces> {
  const { title, view } = current.recipe;
  if (request.kind === 'file') return filePieces(current, { ...request, view }, onLayoutFault);
  if (request.kind === 'document')
    return textOf(await documentFile(current, { ...request, title, view }, onLayoutFault));
  return reportAsJson(report(current), request.rows ? current.analysis.graph : undefined);
}

export async function beginOutput(current: Current, request: OutputRequest): Promise<OutputStart> {
  const start: OutputStart = {};
  const pieces = await outputPieces(current, request, (fault) => {
    start.layoutFault = fault;
  });
  output = pieces[Symbol.asyncIterator]();
  return start;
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

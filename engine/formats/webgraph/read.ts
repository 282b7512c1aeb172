import { InputError } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { countOf, formatNumber } from '@/engine/core/words';
import { damaged } from '@/engine/formats/archives/bytes';
import { extensionOf, type Reading, stemOf } from '@/engine/formats/format';
import { missingFiles } from '@/engine/formats/properties';
import type { SourceFile } from '@/engine/formats/source-file';
import { Arcs, checkSize } from './arcs';
import { Bits, OutOfBits } from './bits';
import { type Header, readHeader } from './header';
import { Lists, UNKNOWN } from './lists';

/** Visits nodes until `visit` says no more. One that runs past its block is visited again with the next. */
async function walk(file: SourceFile, bits: Bits, from: number, visit: (node: number) => boolean, job: Job) {
  let node = from;
  let { position } = bits;
  for (;;) {
    try {
      while (visit(node)) {
        node++;
        position = bits.position;
      }
      return;
    } catch (error) {
      if (error instanceof RangeError) throw damaged(file.name, `node ${node} does not fit its .properties`);
      if (!(error instanceof OutOfBits)) throw error;
    }
    stopIfCancelled(job.signal);
    job.progress(Math.min(1, position / 8 / (file.blob.size || 1)));
    if (!(await bits.load(position))) throw damaged(file.name, `it ends at node ${node}`);
  }
}

/** The bit at which each list starts, from one node to another. */
async function readOffsets(file: SourceFile, header: Header, from: number, to: number, { signal }: Job) {
  const bits = new Bits(file.blob);
  const offsets: number[] = [];
  let offset = 0;
  function visit(node: number): boolean {
    offset += header.codes.OFFSETS(bits);
    if (node >= from) offsets.push(offset);
    return node < to;
  }
  await walk(file, bits, 0, visit, { signal, progress() {} });
  return offsets;
}

export async function readWebGraph(file: SourceFile, { sink, job, companions }: Reading): Promise<void> {
  const files = [file, ...companions];
  const part = (extension: string) => files.find(({ name }) => extensionOf(name) === extension);
  const [graph, properties, index] = [part('graph'), part('properties'), part('offsets')];
  if (!graph || !properties) {
    const missing = ['graph', 'properties'].filter((extension) => !part(extension));
    throw missingFiles(
      file,
      'WebGraph',
      missing.map((extension) => `${stemOf(file.name)}.${extension}`),
    );
  }
  const header = readHeader(properties);
  // Even an empty list takes a bit.
  if (header.nodes > 8 * graph.blob.size) {
    throw damaged(
      graph.name,
      `it is too small for the ${countOf(header.nodes, 'node')} of ${properties.name}`,
    );
  }
  const nodeRange = files.find(({ options }) => options.nodeRange)?.options.nodeRange;
  const asked = files.find(({ options }) => options.limit)?.options.limit ?? Number.POSITIVE_INFINITY;
  const limit = asked < header.arcs ? asked : Number.POSITIVE_INFINITY;
  const first = nodeRange?.[0] ?? 0;
  const last = Math.min(nodeRange?.[1] ?? header.nodes, header.nodes - 1);
  if (nodeRange && first > last) {
    throw new InputError(`${graph.name} has no node ${first}: its nodes go from 0 to ${header.nodes - 1}.`);
  }
  const expected = nodeRange ? 0 : Math.min(limit, header.arcs);
  checkSize(graph.name, limit < header.arcs ? 0 : last - first + 1, expected);

  // A list may copy from earlier ones, so decoding starts as far back as a chain of copies can reach.
  const start = index ? Math.max(0, first - header.window * header.longestChain) : 0;
  const offsets = index && start > 0 ? await readOffsets(index, header, start, first, job) : [0];
  const bits = new Bits(graph.blob);
  await bits.load(offsets[0]);
  const lists = new Lists(bits, header);
  const arcs = new Arcs(graph.name, first, last, limit, expected);
  function visit(node: number): boolean {
    if (node > last || arcs.isFull) return false;
    const degree = lists.decode(node);
    if (node >= first) {
      if (degree === UNKNOWN) throw new RangeError();
      arcs.add(node, lists.of(node), degree);
    } else if (degree === UNKNOWN) bits.moveTo(offsets[node - start + 1]);
    else if (index && start > 0 && bits.position !== offsets[node - start + 1]) {
      throw new InputError(`${index.name} does not hold the offsets of this graph.`);
    }
    return true;
  }
  await walk(graph, bits, start, visit, job);

  if (arcs.isFull) sink.notes.push(`${graph.name}: read the first ${countOf(arcs.count, 'edge')}.`);
  if (nodeRange) {
    const leaving = countOf(arcs.leaving, 'edge');
    sink.notes.push(`${graph.name}: read nodes ${first} to ${last}, without ${leaving} to other nodes.`);
  } else if (!arcs.isFull && arcs.count !== header.arcs) {
    throw damaged(
      graph.name,
      `it has ${countOf(arcs.count, 'edge')} instead of ${formatNumber(header.arcs)}`,
    );
  }
  sink.addNumbered(graph.name, arcs.toGraph());
}

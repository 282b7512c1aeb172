import { writeTarGz } from '@/engine/formats/archives/tar-writer';
import type { WriteRequest } from '@/engine/formats/format';
import type { Graph } from '@/engine/store/graph';
import type { Item } from '@/engine/toolkits/factors/item';
import { loadItems } from '@/engine/toolkits/factors/load-items';
import { blankGraph } from './blank';
import { pack } from './pack';

/** Two of these and the rest of a path fit a tar header. */
const LONGEST_NAME = 36;

const safeName = (text: string) => text.replace(/[^\w.-]|^\./g, '_').slice(0, LONGEST_NAME);

/** A record has its label inside, so its file's name need only be safe, and unique in any letter case. */
function* filesIn(folder: string, texts: Iterable<[string, string]>): Generator<[string, string]> {
  const taken = new Set<string>();
  for (const [wanted, text] of texts) {
    const name = safeName(wanted);
    const free = taken.has(name.toLowerCase()) ? `${name}~${taken.size}` : name;
    taken.add(free.toLowerCase());
    yield [`${folder}${free}.json`, text];
  }
}

export async function* writeArchive(graph: Graph, { fileName }: WriteRequest): AsyncGenerator<Uint8Array> {
  const { variables, factors, preamble } = await loadItems(graph);
  const others = preamble.archive ?? [['dfg.json', blankGraph(variables)]];
  // Releases from before dfg.json look in a folder named after the archive.
  const root =
    others.length === 0 ? `${safeName(fileName.replace(/\.(tar\.gz|tgz)$/i, '')) || 'graph'}/` : '';
  const packed = (items: Item[]) => items.map((item): [string, string] => [item.id, pack(item)]);
  yield* writeTarGz([
    ...filesIn(
      root,
      others.map(([name, text]) => [name.replace(/\.json$/, ''), text]),
    ),
    [`${root}variables/`, ''],
    ...filesIn(`${root}variables/`, packed(variables)),
    [`${root}factors/`, ''],
    ...filesIn(`${root}factors/`, packed(factors)),
  ]);
}

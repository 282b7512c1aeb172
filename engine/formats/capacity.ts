import { InputError } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';

/** As one word of a POSIX shell, and never an option. */
function shellWord(name: string): string {
  const path = name.startsWith('-') ? `./${name}` : name;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** The most edges that a tab has the memory for, and what it says of files with more. */
export class Capacity {
  constructor(
    private readonly mostEdges = Number.POSITIVE_INFINITY,
    private readonly fileNames: readonly string[] = [],
  ) {}

  check(edgeCount: number): void {
    if (edgeCount <= this.mostEdges) return;
    const command = `weft run ${this.fileNames.map(shellWord).join(' ')} --step pagerank --out nodes.csv`;
    throw new InputError(
      `This graph has more than the ${countOf(this.mostEdges, 'edge')} that a tab has room for on this machine. The weft command can use more memory: ${command}`,
    );
  }
}

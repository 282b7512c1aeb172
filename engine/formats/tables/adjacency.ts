import type { Job } from '@/engine/core/job';
import { extensionOf } from '@/engine/formats/format';
import type { ReadOptions } from '@/engine/formats/options';
import type { Sink } from '@/engine/formats/sink';
import type { InputFile } from '@/engine/formats/source-file';
import type { Table } from './table';

/** An adjacency list looks like any ragged table, so only the user or the file's name can say that it is one. */
export function statedRole({ name, options }: InputFile): ReadOptions['role'] {
  return options.role ?? (extensionOf(name) === 'adjlist' ? 'adjacency' : undefined);
}

/** Each row is a node and then its neighbours, as `a b c` or `a: b, c`. */
export function readAdjacency(table: Table, sink: Sink, job: Job): Promise<void> {
  const { file, sample } = table;
  const isPunctuated = sample.every(({ cells }) => cells[0].endsWith(':'));
  sink.notes.push(`${file.name} was read as an adjacency list.`);
  return sink.addRecords(file.name, async (records) => {
    records.directed = table.directed;
    const declared = new Set<string>();
    function declare(id: string): void {
      if (!declared.has(id) && !sink.twoMode) records.node(id);
      declared.add(id);
    }
    for await (const rows of table.rows(job)) {
      for (const { line, cells } of rows) {
        const [node, ...neighbors] = isPunctuated
          ? [cells[0].replace(/:$/, ''), ...cells.slice(1).flatMap((cell) => cell.split(','))]
          : cells;
        if (!node) throw file.fault(line, 'the row starts with no node');
        for (const neighbor of neighbors.filter(Boolean)) {
          records.edge(node, neighbor);
          if (sink.limit.isExceeded) return;
          declare(node);
          declare(neighbor);
        }
        declare(node);
      }
      await records.drain();
    }
  });
}

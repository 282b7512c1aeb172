import type { Job } from '@/engine/core/job';
import type { Attribute } from '@/engine/formats/records';
import type { Sink } from '@/engine/formats/sink';
import type { Table } from './table';

const isNoEdge = (cell: string) => /^(|[+-]?0*[.,]?0*(e[+-]?\d+)?|na|nan)$/i.test(cell);

/** A labelled adjacency matrix: each cell that is not zero is an edge from its row to its column. */
export function readMatrix(table: Table, sink: Sink, job: Job): Promise<void> {
  const { file, header = [] } = table;
  const weight: Attribute = { name: 'weight' };
  sink.notes.push(`${file.name} was read as an adjacency matrix, with edges from rows to columns.`);
  return sink.addRecords(file.name, async (records) => {
    records.directed = table.directed;
    for (const label of header.slice(1)) if (label) records.node(label);
    for await (const rows of table.rows(job)) {
      for (const { line, cells } of rows) {
        for (let column = 1; column < cells.length; column++) {
          if (isNoEdge(cells[column])) continue;
          if (!cells[0] || !header[column]) throw file.fault(line, "a cell's row or column has no label");
          records.edge(cells[0], header[column], [[weight, cells[column]]]);
        }
      }
      await records.drain();
    }
  });
}

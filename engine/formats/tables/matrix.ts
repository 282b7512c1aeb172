import type { Job } from '@/engine/core/job';
import type { Attribute } from '@/engine/formats/records';
import type { Sink } from '@/engine/formats/sink';
import type { Table } from './table';

const isNoEdge = (cell: string) => /^(|[+-]?0*[.,]?0*(e[+-]?\d+)?|na|nan)$/i.test(cell);

/** An adjacency matrix: each cell that is not zero is an edge from its row to its column. */
export async function readMatrix(table: Table, sink: Sink, job: Job): Promise<void> {
  const { file, sample } = table;
  // Without labels, rows and columns are numbered from 1.
  const header = table.header ?? ['', ...sample[0].cells.map((_, column) => String(column + 1))];
  let rowCount = 0;
  const labels = new Set(header.slice(1).filter(Boolean));
  const rowLabels = new Set<string>();
  const weight: Attribute = { name: 'weight' };
  sink.notes.push(`${file.name} was read as an adjacency matrix, with edges from rows to columns.`);
  await sink.addRecords(file.name, async (records) => {
    records.keyHeadings.nodes = ['column'];
    records.keyHeadings.edges = ['row', 'column'];
    records.directed = table.directed;
    for (const label of labels) records.node(label);
    for await (const rows of table.rows(job)) {
      for (const { line, cells: written } of rows) {
        const cells = table.header ? written : [String(++rowCount), ...written];
        if (cells[0] && (sink.twoMode || !labels.has(cells[0]))) rowLabels.add(cells[0]);
        for (let column = 1; column < cells.length; column++) {
          if (isNoEdge(cells[column])) continue;
          if (!cells[0] || !header[column]) throw file.fault(line, "a cell's row or column has no label");
          records.edge(cells[0], header[column], [[weight, cells[column]]]);
        }
      }
      await records.drain();
    }
  });
  if (rowLabels.size === 0) return;
  await sink.addRecords(file.name, async (records) => {
    records.keyHeadings.nodes = ['row'];
    for (const label of rowLabels) records.node(label);
  });
}

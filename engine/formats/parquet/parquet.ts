import { hasSignature } from '@/engine/formats/archives/bytes';
import { CONFIDENCE, defineFormat, lazyWriter } from '@/engine/formats/format';

export const parquet = defineFormat({
  id: 'parquet',
  title: 'Parquet',
  extensions: ['parquet'],
  mimeType: 'application/vnd.apache.parquet',
  keeps: 'Every column with its type, in a small file. For pandas, DuckDB and Spark.',
  isTable: true,
  // PAR1 is a protein too, and may well start an edge list.
  sniff: ({ head }) => (hasSignature(head, 'PAR1') && head.includes(0) ? CONFIDENCE.sure : CONFIDENCE.no),
  tables: async (file, job) => (await import('./read')).parquetTables(file, job),
  write: lazyWriter(async () => (await import('./write')).writeParquet),
});

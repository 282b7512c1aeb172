import { defineFormat } from '@/engine/formats/format';
import { writeCsv } from './write';

export const csv = defineFormat({
  id: 'csv',
  title: 'CSV',
  extensions: ['csv', 'tsv'],
  mimeType: 'text/csv',
  write: writeCsv,
});

import { isZip } from '@/engine/formats/archives/zip';
import { CONFIDENCE, defineFormat, extensionOf, lazyWriter } from '@/engine/formats/format';
import type { SourceFile } from '@/engine/formats/source-file';

function sniff({ name, head }: SourceFile): number {
  if (!isZip(head)) return CONFIDENCE.no;
  const hasSheets = /xl[/\\](workbook|worksheets|_rels)/.test(new TextDecoder().decode(head));
  return hasSheets || ['xlsx', 'xlsm'].includes(extensionOf(name)) ? CONFIDENCE.sure : CONFIDENCE.no;
}

export const xlsx = defineFormat({
  id: 'xlsx',
  title: 'Excel workbook',
  extensions: ['xlsx'],
  mimeType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  keeps: 'A sheet of nodes and one of edges, with every column. For Excel and LibreOffice.',
  sniff,
  tables: async (file, job) => (await import('./read')).xlsxTables(file, job),
  options: ['sheet'],
  write: lazyWriter(async () => (await import('./write')).writeXlsx),
});

import type { FilePreview } from '@/engine/formats/file-preview';

interface PreviewTableProps {
  preview?: FilePreview;
  /** What each marked column is used as, by its number from 1. */
  marks: ReadonlyMap<unknown, string>;
}

const CELL = 'max-w-52 truncate border-b px-3 text-left';

function Rows({ preview: { columns, rows }, marks }: Required<PreviewTableProps>) {
  const tint = (index: number) => (marks.has(index + 1) ? 'bg-accent-soft' : 'bg-surface');
  return (
    <table className="w-full border-separate border-spacing-0 tabular-nums">
      <thead className="sticky top-0">
        <tr>
          {columns.map((name, index) => (
            <th key={index} className={`${CELL} py-1.5 align-bottom font-semibold ${tint(index)}`}>
              <span className="block text-[11px] leading-4 tracking-wide text-accent uppercase">
                {marks.get(index + 1)}
              </span>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, index) => (
              <td key={index} className={`${CELL} h-7 ${tint(index)}`}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Content({ preview, marks }: PreviewTableProps) {
  if (preview?.rows.length) return <Rows preview={preview} marks={marks} />;
  if (preview?.lines.length) return <pre className="p-3 text-xs leading-5">{preview.lines.join('\n')}</pre>;
  return (
    <p className="grid h-full place-items-center text-muted">
      {preview ? 'This file has no rows or text to show.' : 'Reading the first rows…'}
    </p>
  );
}

export function PreviewTable(props: PreviewTableProps) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section aria-label="First rows" tabIndex={0} className="min-w-0 flex-1 overflow-auto rounded-lg border">
      <Content {...props} />
    </section>
  );
}

import type { ReactNode } from 'react';

export function Notice({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div role="status" className="absolute inset-0 grid place-content-center gap-2 bg-canvas p-6 text-center">
      <p className="font-semibold">{title}</p>
      <div className="max-w-xs text-muted">{children}</div>
    </div>
  );
}

export function LayingOut({ fraction }: { fraction: number }) {
  const percent = Math.round(100 * fraction);
  return (
    <Notice title="Laying out the graph…">
      <div
        role="progressbar"
        aria-label="Layout"
        aria-valuenow={percent}
        className="mx-auto mb-2 h-1 w-48 overflow-hidden rounded-full bg-line"
      >
        <div className="h-full bg-accent transition-[width]" style={{ width: `${percent}%` }} />
      </div>
      You can add steps and read the tables meanwhile.
    </Notice>
  );
}

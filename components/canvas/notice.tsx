import type { ReactNode } from 'react';

export function Notice({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div role="status" className="absolute inset-0 grid place-content-center gap-2 bg-canvas p-6 text-center">
      <p className="font-semibold">{title}</p>
      <div className="max-w-xs text-muted">{children}</div>
    </div>
  );
}

import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const TONES = {
  error: { Icon: CircleAlert, color: 'text-danger' },
  warning: { Icon: TriangleAlert, color: 'text-warning' },
  info: { Icon: CircleCheck, color: 'text-ink' },
};

export function Message({ tone, children }: { tone: keyof typeof TONES; children: ReactNode }) {
  const { Icon, color } = TONES[tone];
  return (
    <p role={tone === 'error' ? 'alert' : 'status'} className={`flex gap-1.5 ${color}`}>
      <Icon size={14} aria-hidden className="mt-[3px] shrink-0" />
      <span className="min-w-0 wrap-anywhere">{children}</span>
    </p>
  );
}

export function Warnings({ of }: { of: readonly string[] | undefined }) {
  return of?.map((warning) => (
    <Message key={warning} tone="warning">
      {warning}
    </Message>
  ));
}

import type { ReactNode } from 'react';

interface CheckProps {
  isOn: boolean;
  onChange(isOn: boolean): void;
  children: ReactNode;
}

/** A tick box with its words beside it. */
export function Check({ isOn, onChange, children }: CheckProps) {
  return (
    <label className="flex min-h-6 min-w-0 cursor-pointer items-center gap-2">
      <input
        type="checkbox"
        className="size-3.5 shrink-0 accent-accent"
        checked={isOn}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}

import { type ComponentProps, type ReactNode, useId } from 'react';

interface CheckProps {
  isOn: boolean;
  onChange(isOn: boolean): void;
}

/** A bare tick box, which something else must label. */
export function TickBox({
  isOn,
  onChange,
  className = '',
  ...props
}: CheckProps & Omit<ComponentProps<'input'>, 'onChange'>) {
  return (
    <input
      {...props}
      type="checkbox"
      className={`size-3.5 shrink-0 accent-accent ${className}`}
      checked={isOn}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

/** A tick box with its words beside it. */
export function Check({ children, ...box }: CheckProps & { children: ReactNode }) {
  const id = useId();
  return (
    <label htmlFor={id} className="flex min-h-6 min-w-0 cursor-pointer items-center gap-2">
      <TickBox id={id} {...box} />
      {children}
    </label>
  );
}

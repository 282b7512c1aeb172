import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

const BASE =
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors disabled:opacity-40';

const VARIANTS = {
  outline: 'border bg-surface enabled:hover:bg-accent-soft',
  primary: 'bg-accent text-surface enabled:hover:opacity-90',
  ghost: 'text-muted enabled:hover:bg-accent-soft enabled:hover:text-ink',
  link: 'text-accent enabled:hover:underline',
};

const SIZES = { normal: 'h-8 px-3', icon: 'size-8', smallIcon: 'size-6', text: '' };

interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

export function Button({ variant = 'outline', size, className = '', ...props }: ButtonProps) {
  const sizing = SIZES[size ?? (variant === 'link' ? 'text' : 'normal')];
  return (
    <button type="button" className={`${BASE} ${VARIANTS[variant]} ${sizing} ${className}`} {...props} />
  );
}

export function IconButton({
  icon: Icon,
  label,
  ...props
}: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <Button variant="ghost" size="icon" aria-label={label} title={label} {...props}>
      <Icon size={props.size === 'smallIcon' ? 14 : 16} aria-hidden />
    </Button>
  );
}

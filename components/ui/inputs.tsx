import { ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { Message } from './message';
import { unlessComposing } from './typing';

const BOX = 'h-7 w-full min-w-0 rounded-md border bg-surface px-2 text-ink aria-invalid:border-danger';

export function TextInput(props: ComponentProps<'input'>) {
  return (
    <input
      type="text"
      autoComplete="off"
      spellCheck={false}
      className={`${BOX} placeholder:text-muted`}
      {...props}
      onKeyDown={unlessComposing(props.onKeyDown)}
    />
  );
}

export function Select(props: ComponentProps<'select'>) {
  return (
    <div className="relative">
      <select className={`${BOX} appearance-none truncate pr-6`} {...props} />
      <ChevronDown
        size={14}
        aria-hidden
        className="pointer-events-none absolute top-[7px] right-1.5 text-muted"
      />
    </div>
  );
}

/** What ties a control to its label, help and error. */
export interface ControlLinks {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

interface FieldProps {
  label: string;
  help: string;
  error?: string;
  /** For one-word labels, which leave more room to the control. */
  isNarrow?: boolean;
  /** For controls that go under their label. */
  isStacked?: boolean;
  children(links: ControlLinks): ReactNode;
}

export function Field({ label, help, error, isNarrow, isStacked, children }: FieldProps) {
  const id = useId();
  return (
    <div title={help} className="grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-2">
      <label htmlFor={id} className={`leading-4 ${isStacked ? 'col-span-2' : isNarrow ? 'w-14' : 'w-23'}`}>
        {label}
      </label>
      {children({ id, 'aria-describedby': `${id}-help`, 'aria-invalid': error !== undefined })}
      <div id={`${id}-help`} hidden={!error} className="col-span-2 pt-1">
        {error ? <Message tone="error">{error}</Message> : help}
      </div>
    </div>
  );
}

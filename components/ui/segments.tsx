import { RadioGroup } from 'radix-ui';

interface SegmentsProps<Value extends string> {
  label: string;
  /** The words for each value. */
  choices: Record<Value, string>;
  value: Value;
  onChange(value: Value): void;
}

/** A few choices side by side, one of which is on. */
export function Segments<Value extends string>({ label, choices, value, onChange }: SegmentsProps<Value>) {
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
      className="flex min-h-8 w-fit max-w-full flex-wrap rounded-md border bg-surface p-0.5"
    >
      {Object.entries<string>(choices).map(([choice, words]) => (
        <RadioGroup.Item
          key={choice}
          value={choice}
          className="h-6.5 max-w-56 truncate rounded px-2.5 font-medium text-muted hover:text-ink aria-checked:bg-accent-soft aria-checked:text-accent"
        >
          {words}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

import type { ControlLinks } from '@/components/ui/inputs';

interface CodeControlProps {
  text: string;
  links: ControlLinks;
  onChange(code: string | undefined): void;
}

export function CodeControl({ text, links, onChange }: CodeControlProps) {
  return (
    <textarea
      {...links}
      key={text}
      defaultValue={text}
      rows={8}
      spellCheck={false}
      className="w-full rounded border border-line p-2 font-mono text-xs"
      onBlur={({ target }) => target.value !== text && onChange(target.value || undefined)}
    />
  );
}

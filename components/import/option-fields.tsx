import { useState } from 'react';
import { ChoiceField } from '@/components/ui/choice-field';
import { Field, TextInput } from '@/components/ui/inputs';
import type { PreviewOption } from '@/engine/formats/file-preview';
import {
  type Choice,
  type OptionName,
  READ_OPTIONS,
  type ReadOptions,
  readOptionsSchema,
} from '@/engine/formats/options';

const yesOrNo = (yes: string, no: string): Choice[] => [
  { value: true, label: yes },
  { value: false, label: no },
];

/** A switch is shown as a list, since its two states need words and one may be left to the file. */
const SWITCHES: Partial<Record<OptionName, { title?: string; choices: Choice[]; unset?: boolean }>> = {
  header: { choices: yesOrNo('First row', 'None') },
  directed: { title: 'Direction', choices: yesOrNo('Directed', 'Undirected') },
  twoMode: { choices: yesOrNo('Yes, two kinds', 'No, one kind'), unset: false },
};

interface OptionProps {
  option: PreviewOption;
  value: ReadOptions[OptionName];
  onChange(change: ReadOptions): void;
}

function NumbersField({ option: { name }, value, onChange }: OptionProps) {
  const { title, help, kind } = READ_OPTIONS[name];
  const isRange = kind === 'range';
  const [text, setText] = useState([value].flat().join('-'));
  const [error, setError] = useState<string>();

  function type(typed: string) {
    setText(typed);
    const numbers = typed
      .replace(/[\s,]/g, '')
      .split('-')
      .map((part) => Number(part || Number.NaN));
    const given = isRange || numbers.length > 1 ? numbers : numbers[0];
    const { data } = readOptionsSchema.safeParse({ [name]: typed.trim() === '' ? undefined : given });
    const wanted = isRange ? 'two node numbers, as in 0-999' : 'a whole number from 1';
    setError(data ? undefined : `Type ${wanted}, or nothing to read all.`);
    onChange(data ?? { [name]: undefined });
  }

  return (
    <Field label={title} help={help} error={error}>
      {(links) => (
        <TextInput {...links} placeholder="All" value={text} onChange={({ target }) => type(target.value)} />
      )}
    </Field>
  );
}

function OptionField(props: OptionProps) {
  const { name, choices } = props.option;
  const info = READ_OPTIONS[name];
  if (info.kind === 'count' || info.kind === 'range') return <NumbersField {...props} />;
  const listed = choices ?? info.choices ?? SWITCHES[name]?.choices ?? [];
  const isLeftToFile = name === 'directed';
  return (
    <ChoiceField<unknown>
      label={SWITCHES[name]?.title ?? info.title}
      help={info.help}
      choices={isLeftToFile ? [{ value: undefined, label: 'Automatic' }, ...listed] : listed}
      value={props.value ?? SWITCHES[name]?.unset}
      onChange={(value) => props.onChange({ [name]: value })}
    />
  );
}

interface OptionFieldsProps {
  options: PreviewOption[];
  values: ReadOptions;
  onChange(change: ReadOptions): void;
}

export function OptionFields({ options, values, onChange }: OptionFieldsProps) {
  return options.map((option) => (
    <OptionField key={option.name} option={option} value={values[option.name]} onChange={onChange} />
  ));
}

import { Field, Select } from './inputs';

interface ChoiceFieldProps<Value> {
  label: string;
  help: string;
  choices: readonly { value: Value; label: string }[];
  value: Value;
  onChange(value: Value): void;
}

/** A labelled list of values of any type. One that is not among the choices is shown as it is. */
export function ChoiceField<Value>({ label, help, choices, value, onChange }: ChoiceFieldProps<Value>) {
  const isListed = choices.some((choice) => choice.value === value);
  const listed = isListed ? choices : [{ value, label: String(value ?? 'Automatic') }, ...choices];
  return (
    <Field label={label} help={help}>
      {(links) => (
        <Select
          {...links}
          value={listed.findIndex((choice) => choice.value === value)}
          onChange={({ target }) => onChange(listed[target.selectedIndex].value)}
        >
          {listed.map((choice, index) => (
            <option key={index} value={index}>
              {choice.label}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}

import { Check, TickBox } from '@/components/ui/check';
import { type ControlLinks, Select } from '@/components/ui/inputs';
import { TypedInput } from '@/components/ui/typed-input';
import type { ParameterInfo } from '@/engine/operations/describe';
import { type Argument, type Columns, columnsFor } from './arguments';
import { ChangesControl } from './changes-control';
import { CodeControl } from './code-control';
import { FileControl } from './file-control';
import { NodeControl, NodesControl } from './node-controls';
import { SqlControl } from './sql-control';

interface ControlProps {
  parameter: ParameterInfo;
  value: Argument;
  columns: Columns;
  step?: number;
  links: ControlLinks;
  /** For names and ids, which are taken as they are, spaces and all. */
  onChange(value: Argument): void;
  /** Gives the value as it would be typed. Nothing means the default. */
  onEnter(text: string): void;
}

const textOf = ({ value, parameter }: ControlProps) => String(value ?? parameter.default ?? '');

function TypedControl(props: ControlProps) {
  const { parameter, links, onEnter } = props;
  return (
    <TypedInput
      {...links}
      text={textOf(props)}
      inputMode={parameter.control.kind === 'number' ? 'decimal' : undefined}
      placeholder={parameter.required ? undefined : 'Automatic'}
      onEnter={onEnter}
    />
  );
}

function FlagControl(props: ControlProps) {
  return (
    <TickBox
      {...props.links}
      className="my-1.5"
      isOn={textOf(props) === 'true'}
      onChange={(isOn) => props.onEnter(String(isOn))}
    />
  );
}

function ListControl({ options, ...props }: ControlProps & { options: [value: string, words: string][] }) {
  const { parameter, links, onChange } = props;
  const chosen = textOf(props);
  const isListed = chosen === '' || options.some(([value]) => value === chosen);
  const mayBeEmpty = !parameter.required && parameter.default === undefined;
  const unset = parameter.automatic ? 'Automatic' : 'None';
  return (
    <Select {...links} value={chosen} onChange={(event) => onChange(event.target.value || undefined)}>
      {(mayBeEmpty || chosen === '') && <option value="">{mayBeEmpty ? unset : 'Choose…'}</option>}
      {!isListed && <option value={chosen}>{chosen}</option>}
      {options.map(([value, words]) => (
        <option key={value} value={value}>
          {words}
        </option>
      ))}
    </Select>
  );
}

function ColumnsControl({ names, parameter, value, links, onChange }: ControlProps & { names: string[] }) {
  const chosen = [value ?? []].flat().map(String);
  function toggle(name: string) {
    const next = chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name];
    onChange(next.length > 0 ? next : undefined);
  }
  return (
    <fieldset {...links} aria-label={parameter.label} className="max-h-40 min-w-0 overflow-y-auto py-1">
      {[...new Set([...names, ...chosen])].map((name) => (
        <Check key={name} isOn={chosen.includes(name)} onChange={() => toggle(name)}>
          <span className="truncate">{name}</span>
        </Check>
      ))}
    </fieldset>
  );
}

export function ParameterControl(props: ControlProps) {
  const { control } = props.parameter;
  switch (control.kind) {
    case 'number':
    case 'text':
    case 'texts':
    case 'range':
      return <TypedControl {...props} />;
    case 'node':
      return <NodeControl {...props} value={textOf(props)} />;
    case 'nodes':
      return <NodesControl {...props} value={[props.value ?? []].flat().map(String)} />;
    case 'sql':
      return <SqlControl {...props} text={textOf(props)} help={props.parameter.help} />;
    case 'code':
      return <CodeControl {...props} />;
    case 'changes':
      return <ChangesControl {...props} />;
    case 'flag':
      return <FlagControl {...props} />;
    case 'file':
      return <FileControl name={textOf(props)} links={props.links} onChoose={props.onChange} />;
    case 'choice':
      return <ListControl {...props} options={Object.entries(control.options)} />;
    case 'columns':
      return <ColumnsControl {...props} names={columnsFor(control, props.columns).map(({ name }) => name)} />;
    case 'column':
      return (
        <ListControl
          {...props}
          options={columnsFor(control, props.columns).map(({ name }) => [name, name])}
        />
      );
    default:
      return control satisfies never;
  }
}

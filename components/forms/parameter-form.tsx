import { ChevronRight } from 'lucide-react';
import { useLayoutEffect, useRef, useState } from 'react';
import { Field } from '@/components/ui/inputs';
import { findOperation } from '@/engine/operations/catalogue';
import type { Declared, ParameterInfo } from '@/engine/operations/describe';
import {
  type Argument,
  type Arguments,
  type Columns,
  type FormInfo,
  faultIn,
  parseArgument,
} from './arguments';
import { ParameterControl } from './controls';

interface FormProps {
  info: FormInfo;
  /** What checks the values, if not the operation that `info` describes. */
  declared?: Declared;
  params: Arguments;
  /** The columns that its controls may offer. */
  columns: Columns;
  /** The step's place in the recipe, if it has one. */
  step?: number;
  onChange(params: Arguments): void;
}

/** Any operation's form, made from its declaration alone. */
export function ParameterForm({ info, declared, params, columns, step, onChange }: FormProps) {
  const advanced = info.parameters.filter((parameter) => parameter.advanced);
  const [startsUnfolded] = useState(() => advanced.some(({ name }) => name !== 'as' && name in params));
  const fault = faultIn(info, params, declared);

  // A node or a file is set only once it has been looked up, and other fields may have changed by then.
  const latest = useRef({ params, onChange });
  useLayoutEffect(() => {
    latest.current = { params, onChange };
  });

  function set(name: string, value: Argument) {
    const form = latest.current;
    const { [name]: _, ...others } = form.params;
    form.params = value === undefined ? others : { ...others, [name]: value };
    form.onChange(form.params);
  }

  const fieldFor = (parameter: ParameterInfo) => (
    <Field
      key={parameter.name}
      label={parameter.label}
      help={parameter.help}
      isStacked={['sql', 'code'].includes(parameter.control.kind)}
      error={fault?.parameter === parameter.name && !fault.isMissing ? fault.message : undefined}
    >
      {(links) => (
        <ParameterControl
          parameter={parameter}
          value={params[parameter.name]}
          columns={columns}
          links={links}
          step={step}
          onChange={(value) => set(parameter.name, value)}
          onEnter={(text) =>
            set(parameter.name, parseArgument(declared ?? findOperation(info.id), parameter.name, text))
          }
        />
      )}
    </Field>
  );

  return (
    <div className="space-y-1.5">
      {info.parameters.filter((parameter) => !parameter.advanced).map(fieldFor)}
      {advanced.length > 0 && (
        <details open={startsUnfolded} className="group/more">
          <summary className="flex w-fit items-center gap-0.5 rounded text-xs leading-5 text-muted hover:text-ink">
            More options
            <ChevronRight size={12} aria-hidden className="group-open/more:rotate-90" />
          </summary>
          <div className="mt-1.5 space-y-1.5">{advanced.map(fieldFor)}</div>
        </details>
      )}
      {fault?.isMissing && !declared && <p className="pt-0.5 font-medium text-accent">{fault.message}</p>}
    </div>
  );
}

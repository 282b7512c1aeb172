import { ParameterForm } from '@/components/forms/parameter-form';
import { useAnalysis } from '@/components/state/store';
import { Check } from '@/components/ui/check';
import { Field, Select } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { suggestedLayout } from '@/engine/scene/layouts/automatic';
import { findLayout, parametersOf, settingsOf } from '@/engine/scene/layouts/catalogue';
import type { ShownLayout } from '@/engine/scene/layouts/declaration';
import type { Layout, LayoutKind } from '@/engine/scene/layouts/schema';
import { chooseLayout, offeredLayouts, setAfresh, setLayout } from './actions';

/** The view's layout as a form, made from its declaration. */
export function LayoutForm({ shown }: { shown: ShownLayout }) {
  const layout = useAnalysis(({ recipe }) => recipe.view.layout);
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  const declared = findLayout(layout.kind === 'auto' ? shown.kind : layout.kind);
  const suggested = layout.kind === 'auto' ? suggestedLayout(facts.columns.nodes) : undefined;
  const kind = declared.id;
  const { afresh } = layout;

  return (
    <div className="space-y-2.5">
      <Field label="Layout" help="How the nodes are placed.">
        {(links) => (
          <Select {...links} value={kind} onChange={({ target }) => chooseLayout(target.value as LayoutKind)}>
            {offeredLayouts(facts, kind).map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </Select>
        )}
      </Field>
      <p className="text-xs text-muted">{declared.sentence}</p>
      {shown.fault && <Message tone="warning">{shown.fault}</Message>}
      {!declared.objection?.(facts) && (
        <ParameterForm
          key={kind}
          info={{ id: kind, parameters: parametersOf(declared) }}
          declared={declared}
          params={settingsOf(suggested?.kind === kind ? suggested : layout, facts)}
          columns={facts.columns}
          onChange={(settings) => setLayout({ ...settings, ...(afresh && { afresh }), kind } as Layout)}
        />
      )}
      {shown.note && <p className="text-xs text-muted">{shown.note}</p>}
      {(shown.isKept || afresh) && (
        <div className="border-t pt-2">
          <Check isOn={Boolean(afresh)} onChange={(isOn) => setAfresh(layout, isOn)}>
            Lay out what is shown
          </Check>
          <p className="pl-5.5 text-xs text-muted">
            Otherwise nodes stay where they were before any filter or edit.
          </p>
        </div>
      )}
    </div>
  );
}

import { RotateCcw } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { ChoiceField } from '@/components/ui/choice-field';
import { Field } from '@/components/ui/inputs';
import { useGesture } from '@/components/ui/use-gesture';
import { formatNumber } from '@/engine/core/words';
import { SCALES, type ScaleName } from '@/engine/scene/scales';
import type { Gesture } from './set-style';

interface SettingProps<Value> {
  label: string;
  help: string;
  /** Left out, it is automatic. */
  value?: Value;
  automatic: Value;
  onChange(value: Value | undefined, gesture?: Gesture): void;
}

interface SettingFieldProps extends SettingProps<unknown> {
  /** Draws the input, given what labels it and the gesture that its next change belongs to. */
  children(attributes: ComponentProps<'input'>, nextGesture: () => Gesture): ReactNode;
}

/** A labelled input that can be made automatic again. */
function SettingField({ label, help, value, onChange, children }: SettingFieldProps) {
  const { handlers, next } = useGesture();
  return (
    <Field label={label} help={help}>
      {(links) => (
        <div className="flex h-7 items-center gap-1">
          {children({ ...links, ...handlers }, next)}
          {value === undefined ? (
            <span className="ml-auto flex w-6 shrink-0 justify-end text-xs text-muted">Auto</span>
          ) : (
            <IconButton
              icon={RotateCcw}
              size="smallIcon"
              label={`Make ${label.toLowerCase()} automatic`}
              className="ml-auto"
              onClick={() => onChange(undefined)}
            />
          )}
        </div>
      )}
    </Field>
  );
}

export function SliderField(
  props: SettingProps<number> & { limits: readonly [number, number]; step: number },
) {
  const { value, automatic, limits, step, onChange } = props;
  return (
    <SettingField {...props}>
      {(attributes, nextGesture) => (
        <>
          <input
            {...attributes}
            type="range"
            min={limits[0]}
            max={limits[1]}
            step={step}
            value={value ?? automatic}
            onChange={({ target }) => onChange(target.valueAsNumber, nextGesture())}
            className="h-6 min-w-0 flex-1 accent-accent"
          />
          {/* It keeps its room, so that the track does not shift under a drag. */}
          <span className="w-6 shrink-0 text-right text-xs text-muted tabular-nums">
            {value !== undefined && formatNumber(value)}
          </span>
        </>
      )}
    </SettingField>
  );
}

export function ColorField(props: SettingProps<string>) {
  return (
    <SettingField {...props}>
      {(attributes, nextGesture) => (
        <input
          {...attributes}
          type="color"
          value={props.value ?? props.automatic}
          onChange={({ target }) => props.onChange(target.value, nextGesture())}
          className="h-7 w-14 cursor-pointer rounded-md border bg-surface px-1"
        />
      )}
    </SettingField>
  );
}

const SCALE_CHOICES = Object.entries(SCALES).map(([value, label]) => ({ value: value as ScaleName, label }));

export function ScaleField(props: { label: string; value: ScaleName; onChange(scale: ScaleName): void }) {
  const help = 'A square-root or logarithmic scale spreads out the low values when a few are very high.';
  return <ChoiceField help={help} choices={SCALE_CHOICES} {...props} />;
}

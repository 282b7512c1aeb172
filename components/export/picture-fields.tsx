import { useState } from 'react';
import { onScreen } from '@/components/canvas/on-screen';
import { ChoiceField } from '@/components/ui/choice-field';
import { Field, TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import {
  BACKGROUNDS,
  type Background,
  DEFAULT_PICTURE,
  type PictureOptions,
  sizeFault,
} from '@/engine/pictures/options';
import { MOST_LABELS } from '@/engine/scene/scales';

const LABEL_COUNTS = [
  { value: undefined, label: 'As on the canvas' },
  { value: 0, label: 'None' },
  ...[5, 10, 25, 50, 100].map((value) => ({ value, label: `Up to ${value}` })),
  { value: MOST_LABELS, label: 'As many as fit' },
];

const SIDES = [
  ['width', 'Width'],
  ['height', 'Height'],
] as const;

/** `options` keeps its last good size while a new one is being typed, and `fault` says what is wrong with that. */
export function usePictureOptions() {
  const [options, setOptions] = useState<PictureOptions>(DEFAULT_PICTURE);
  const [typed, setTyped] = useState({ width: String(options.width), height: String(options.height) });
  const change = (changes: Partial<PictureOptions>) => setOptions({ ...options, ...changes });

  function type(side: 'width' | 'height', text: string) {
    const next = { ...typed, [side]: text };
    const [width, height] = [Number(next.width), Number(next.height)];
    setTyped(next);
    if (!sizeFault(width, height)) change({ width, height });
  }
  return { options, typed, fault: sizeFault(Number(typed.width), Number(typed.height)), change, type };
}

export function PictureFields({ options, typed, fault, change, type }: ReturnType<typeof usePictureOptions>) {
  return (
    <>
      {onScreen.crop && (
        <ChoiceField
          label="Area"
          help="The current view is the part that the canvas shows now."
          choices={[
            { value: false, label: 'Whole graph' },
            { value: true, label: 'Current view' },
          ]}
          value={options.crop !== undefined}
          onChange={(isCropped) => change({ crop: isCropped ? onScreen.crop : undefined })}
        />
      )}
      <ChoiceField
        label="Background"
        help="A transparent picture is meant for a light page."
        choices={Object.entries(BACKGROUNDS).map(([value, label]) => ({ value: value as Background, label }))}
        value={options.background}
        onChange={(background) => change({ background })}
      />
      <ChoiceField
        label="Labels"
        help="The largest nodes are named first, and labels never overlap."
        choices={LABEL_COUNTS}
        value={options.labels}
        onChange={(labels) => change({ labels })}
      />
      {SIDES.map(([side, label]) => (
        <Field key={side} label={`${label} (px)`} help="In pixels. A page's width at 300 dpi is about 2,100.">
          {(links) => (
            <TextInput
              {...links}
              aria-invalid={fault !== undefined}
              inputMode="numeric"
              value={typed[side]}
              onChange={({ target }) => type(side, target.value)}
            />
          )}
        </Field>
      ))}
      {fault && <Message tone="error">{fault}</Message>}
    </>
  );
}

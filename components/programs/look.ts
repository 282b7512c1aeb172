import { formatNumber } from '@/engine/core/words';
import type { LentLook } from '@/engine/scene/lent-look';
import type { Palette, ShownFrame } from '@/workers/session/program-values';

type Values = Pick<ShownFrame, 'values' | 'names'>;

export function lookOfValues(title: string, { values, names }: Values, { show, range }: Palette): LentLook {
  const scaled = { title: 'Value', values, range };
  return {
    title,
    color: { ...scaled, areGroups: show === 'color', names },
    size: show === 'size' ? scaled : undefined,
  };
}

export function lookOfFrame(frame: ShownFrame, palette: Palette): LentLook {
  return {
    ...lookOfValues(`Superstep ${formatNumber(frame.superstep)}`, frame, palette),
    active: { word: 'active', flags: frame.active },
  };
}

import type { Value } from '@/engine/store/database';

/** A value as writers spell it: with every digit, and never as an integer that a reader would keep as text. */
export function valueText(value: Value): string {
  if (value === null) return '';
  if (Array.isArray(value)) return JSON.stringify(value);
  const isHuge = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isHuge ? value.toExponential() : String(value);
}

export const hexColor = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;

export const isNumberText = (text: string): boolean => /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

import { expect, test } from 'vitest';
import { inrushFigures } from './currents';

test('a two-phase start is limited by the phase pair that dips most', () => {
  // A resistive network and a load angle of 60°, so the pair that leads by 30° is 30° off: √3 · cos 30° = 1.5.
  const figures = inrushFigures({ re: 1, im: 0 }, 400, { cosphi: 0.5 });
  expect(figures.imax_2ph_low).toBeCloseTo((0.06 * 400) / 1.5, 9);
});

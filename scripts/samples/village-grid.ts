import { Random } from '@/engine/core/random';
import { CimWriter, named } from './cim';

const THICK = { r: 0.125, x: 0.07, r0: 0.5, x0: 0.28 };
const THIN = { r: 0.387, x: 0.075, r0: 1.55, x0: 0.3 };
const SERVICE = { r: 1.15, x: 0.085, r0: 4.6, x0: 0.34 };
/** A resistance with its decimal point lost. */
const MISTYPED = { ...THIN, r: 387 };

const STREETS = [
  { name: 'Church', amperes: 250, type: THICK, spans: 4, metres: 50 },
  { name: 'Market', amperes: 250, type: THICK, spans: 4, metres: 50 },
  { name: 'Farm', amperes: 200, type: THIN, spans: 6, metres: 85 },
  { name: 'School', amperes: 160, type: THIN, spans: 5, metres: 40 },
  { name: 'Mill', amperes: 125, type: THIN, spans: 5, metres: 45, mistypedSpan: 4 },
];

/** Two ganged transformers and five streets, of which two form a ring and one is too long for its fuse. */
export function villageGrid(): string {
  const random = new Random(1);
  const cim = new CimWriter();
  cim.equipment('EquivalentInjection', 'Network', ['16_kV'], {
    ...named('16 kV network'),
    'EquivalentInjection.maxP': 60e6,
    'EquivalentInjection.maxQ': 190e6,
    'EquivalentInjection.minP': 30e6,
    'EquivalentInjection.minQ': 95e6,
  });
  for (const id of ['Transformer_1', 'Transformer_2']) {
    cim.transformer(
      id,
      [
        { node: '16_kV', kV: 16, ratedS: 400_000 },
        { node: 'Busbar', kV: 0.4, ratedS: 400_000, r: 0.0046, x: 0.0153 },
      ],
      id.replace('_', ' '),
    );
  }
  for (const { name, amperes, type, spans, metres, mistypedSpan } of STREETS) {
    cim.fuse(`${name}_fuse`, 'Busbar', `${name}_0`, amperes, `${name} street, ${amperes} A`);
    for (let span = 1; span <= spans; span++) {
      const [from, to] = [`${name}_${span - 1}`, `${name}_${span}`];
      const cable = span === mistypedSpan ? MISTYPED : type;
      cim.cable(`${name}_cable_${span}`, from, to, metres + random.below(20), cable);
      cim.cable(`${to}_service`, to, `${to}_meter`, 8 + random.below(15), SERVICE);
      cim.equipment(
        'EnergyConsumer',
        `${name}_house_${span}`,
        [`${to}_meter`],
        named(span === spans ? `${span} ${name} street` : undefined),
      );
    }
  }
  return cim.cable('Ring_cable', 'Church_4', 'Market_4', 60, THICK).text();
}

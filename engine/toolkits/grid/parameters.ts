import type { z } from 'zod';
import { choice, file, flag, integer, nodes, number, text } from '@/engine/operations/parameters';

const temperature = (label: string, help: string, advanced = false) =>
  number({ label, help, min: -60, max: 400, advanced });

const factor = (label: string, help: string) => number({ label, help, min: 0.1, max: 2 });

const power = (label: string, help: string) => number({ label, help, min: 1, advanced: true });

const impedance = (label: string, help: string) => text({ label, help, advanced: true });

const angle = (label: string) =>
  number({
    label,
    help: 'In degrees. With it, the impedance follows from the power.',
    min: -90,
    max: 90,
    advanced: true,
  }).optional();

export const studyParameters = {
  transformers: nodes({
    label: 'Transformers',
    help: 'Study only what these feed. Without any, all are studied.',
  }).optional(),
  fuse_table: integer({
    label: 'Fuse table',
    help: 'Which of the four built-in tables gives the largest fuse for a fault current.',
    min: 1,
    max: 4,
  }).default(1),
  fuse_file: file({
    label: 'Your own fuse table',
    help: 'Rows of fault current and largest rating, in amperes, as CSV or JSON.',
    advanced: true,
  }).optional(),
  cmin: factor('Least voltage factor', 'For the one-phase fault current.').default(0.9),
  cmax: factor('Greatest voltage factor', 'For the three-phase fault current.').default(1),
  tlow: temperature('Low temperature', 'Of cables, in °C, for the greatest currents.').default(60),
  thigh: temperature('High temperature', 'Of cables, in °C, for the least currents.').default(90),
  tbase: temperature('Base temperature', 'At which the file gives resistances, in °C.', true).default(20),
  cosphi: number({
    label: 'Motor power factor',
    help: 'While starting. Without it, the worst case.',
    min: 0,
    max: 1,
  }).optional(),
  line_impedance: choice({
    label: 'Cable impedances',
    help: 'What the file’s r and x are for.',
    options: { per_km: 'A kilometre', total: 'The whole cable' },
    advanced: true,
  }).default('per_km'),
  netp_max: power(
    'Strongest network',
    'In VA, where the file has none: 200 million unless given.',
  ).optional(),
  netp_min: power('Weakest network', 'In VA, where the file has none.').default(100e6),
  netz_max: impedance('Strongest network’s impedance', 'As r,x in Ω, in place of its power.').optional(),
  netz_min: impedance('Weakest network’s impedance', 'As r,x in Ω, in place of its power.').optional(),
  neta_max: angle('Strongest network’s angle'),
  neta_min: angle('Weakest network’s angle'),
  trafop: power('Transformer rating', 'In VA, where the file has none.').default(630_000),
  trafoz: impedance('Transformer impedance', 'As r,x per unit, where the file has none.').default(
    '0.0059,0.03956248',
  ),
  cable_impedance_limit: number({
    label: 'Cable limit',
    help: 'A cable with this many Ω/km or more is invalid.',
    min: 0,
    advanced: true,
  }).default(5),
  messagemax: integer({
    label: 'Messages',
    help: 'The most for one terminal.',
    min: 1,
    advanced: true,
  }).default(5),
  calculate_public_lighting: flag({
    label: 'Public lighting',
    help: 'Go on through 230 V transformers.',
    advanced: true,
  }).default(false),
};

export type Settings = z.output<z.ZodObject<typeof studyParameters>>;

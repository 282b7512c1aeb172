/** The built-in tables are those of CIMApplication by Derrick Oswald (MIT licence). */
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';

/** From each fault current upwards, the largest rating that it blows in time. Both in amperes, ascending. */
type Steps = [ik: number, rating: number][];

export interface FuseTable {
  DIN: Steps;
  SEV?: Steps;
}

const stepsOf = (currents: number[], ratings: number[]): Steps => currents.map((ik, at) => [ik, ratings[at]]);

const USUAL_CURRENTS = [65, 105, 140, 180, 240, 320, 380, 500, 650, 800, 1050, 1300, 1750, 2400];
const USUAL = stepsOf(USUAL_CURRENTS, [25, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630]);

export const FUSE_TABLES: Record<number, FuseTable> = {
  1: { DIN: USUAL },
  2: {
    DIN: stepsOf(
      [28, 40, 55, 70, 93, 120, 160, 190, 230, 305, 380, 490, 690, 820, 1150, 1350, 1900, 2500],
      [10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630],
    ),
  },
  3: {
    DIN: USUAL,
    SEV: stepsOf([200, 250, 300, 340, 500, 600, 720, 850, 1150], [60, 75, 100, 125, 150, 200, 250, 300, 400]),
  },
  4: {
    DIN: stepsOf(
      [0, ...USUAL_CURRENTS],
      [6, 25, 35, 50, 50, 63, 100, 100, 160, 160, 200, 250, 400, 400, 500],
    ),
  },
};

export function largestRating(table: FuseTable, standard: string | undefined, ik: number): number {
  const steps = (standard === 'SEV' && table.SEV) || table.DIN;
  return steps.findLast(([from]) => from <= ik)?.[1] ?? 0;
}

function rowsOfText(text: string): unknown[][] {
  const lines = text.split(/[\r\n]+/).filter((line) => /^\s*[^#\s,;]/.test(line));
  const rows = lines.map((line) => {
    const cells = /[;\t]/.test(line)
      ? line.replaceAll(',', '.').split(/[;\t]/)
      : line.trim().split(/\s*,\s*|\s+/);
    return cells.map((cell) => cell.replaceAll('"', '').trim());
  });
  const hasHeader = !/^[-\d.]/.test(rows[0]?.[0] ?? '');
  return rows.slice(hasHeader ? 1 : 0);
}

function rowsOfJson(json: object): unknown[][] {
  const cellsOf = (row: unknown): unknown[] => (Array.isArray(row) ? row : [row]);
  if (Array.isArray(json)) return json.map(cellsOf);
  return Object.entries(json).flatMap(([standard, rows]) =>
    cellsOf(rows).map((row) => [...cellsOf(row), standard]),
  );
}

const amperes = (cell: unknown) =>
  typeof cell === 'number' || (typeof cell === 'string' && cell !== '') ? Number(cell) : Number.NaN;

/** Rows of current, rating and perhaps standard, as CSV or JSON; or JSON lists under `DIN` and `SEV`. */
export function parseFuseTable(name: string, text: string): FuseTable {
  let rows: unknown[][];
  try {
    rows = /^\s*[[{]/.test(text) ? rowsOfJson(JSON.parse(text)) : rowsOfText(text);
  } catch {
    throw new InputError(`The fuse table ${name} is not valid JSON.`);
  }
  const table: Partial<FuseTable> = {};
  for (const row of rows) {
    const [ik, rating] = row.map(amperes);
    const standard = String(row[2] || 'DIN').toUpperCase();
    const isSound = ik >= 0 && rating >= 0 && Number.isFinite(ik + rating);
    if (!isSound || (standard !== 'DIN' && standard !== 'SEV')) {
      throw new InputError(
        `The fuse table ${name} has the row ${quoted(JSON.stringify(row).replace(/["[\]]/g, ''))}. A row is a fault current, a rating, and perhaps DIN or SEV.`,
      );
    }
    table[standard] ??= [];
    table[standard].push([ik, rating]);
  }
  for (const steps of Object.values(table)) steps.sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  if (!table.DIN) throw new InputError(`The fuse table ${name} has no rows for DIN fuses, the default kind.`);
  return { ...table, DIN: table.DIN };
}

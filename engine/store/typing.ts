import { countOf, quoted } from '@/engine/core/words';
import { type ColumnType, isNumeric } from './columns';
import type { Database } from './database';
import type { AttributeInfo, StagedAttribute } from './staging';

/** What a reader tells the user: `notes` on what it assumed, `warnings` on what it skipped or changed. */
export interface Remarks {
  notes: string[];
  warnings: string[];
}

/** One way to write the values of a type. Both functions take and give SQL. */
interface Spelling {
  type: ColumnType;
  /** What `fits` looks for, and what `value` drops between digits, for a host with another SQL. */
  pattern: string;
  ignored?: string;
  fits(text: string): string;
  value(text: string): string;
  remark?: string;
}

const NOT_FINITE = '[+-]?(nan|inf|infinity)';
export const MISSING = `(?i)|na|n/a|#n/a|#(div/0|value|num|ref)!|null|none|\\\\N|-|\\?|${NOT_FINITE}`;
const WHOLE = '(0|[1-9][0-9]*)';
const EXPONENT = '([eE][+-]?[0-9]+)?';

const matches = (text: string, pattern: string) => `regexp_full_match(${text}, '${pattern}')`;

/** A whole number that a double would round is most likely an identifier. */
const isExact = (text: string) =>
  `(strlen(${text}) < 16 OR NOT ${matches(text, '[+−-]?[0-9]+')}
    OR coalesce(TRY_CAST(${text} AS BIGINT) BETWEEN ${-(2 ** 53)} AND ${2 ** 53}, false))`;

function numeric(type: ColumnType, unsigned: string, ignored?: string): Spelling {
  const pattern = `[+−-]?(${unsigned})`;
  const plain = (text: string) =>
    ignored ? `replace(regexp_replace(${text}, '${ignored}', '', 'g'), ',', '.')` : text;
  const cast = (text: string) =>
    `TRY_CAST(replace(${plain(text)}, '−', '-') AS ${type === 'integer' ? 'BIGINT' : 'DOUBLE'})`;
  return {
    type,
    pattern,
    ignored,
    fits: (text) => `${matches(text, pattern)} AND ${isExact(text)}`,
    value: (text) =>
      type === 'integer' ? cast(text) : `CASE WHEN isfinite(${cast(text)}) THEN ${cast(text)} END`,
  };
}

function truth(yes: string, no: string): Spelling {
  const pattern = `(?i)${yes}|${no}`;
  return {
    type: 'boolean',
    pattern,
    fits: (text) => matches(text, pattern),
    value: (text) =>
      `CASE WHEN ${matches(text, `(?i)${yes}`)} THEN true WHEN ${matches(text, `(?i)${no}`)} THEN false END`,
  };
}

const SPACES = '[ \\x{a0}\\x{202f}’]';

/** Without a fraction, plain spaces and long runs of groups are more likely a phone number or an address. */
function grouped(groupMark: string, decimalMark: string): string {
  const withFraction = `((${groupMark}|${SPACES})[0-9]{3})+${decimalMark}[0-9]+`;
  const whole = `((${groupMark}|[\\x{a0}\\x{202f}’])[0-9]{3}){1,2}`;
  return `${WHOLE}(${decimalMark}[0-9]+)?${EXPONENT}|[1-9][0-9]{0,2}(${withFraction}|${whole})`;
}

const INTEGER = numeric('integer', WHOLE);
const DECIMAL = numeric('number', `(${WHOLE}(\\.[0-9]*)?|\\.[0-9]+)${EXPONENT}`);
const DECIMAL_COMMA: Spelling = {
  ...numeric('number', grouped('\\.', ','), `\\.|${SPACES}`),
  remark: 'a comma as the decimal mark',
};
const GROUPED_DIGITS: Spelling = {
  ...numeric('number', grouped(',', '\\.'), `,|${SPACES}`),
  remark: 'a comma between thousands',
};

const DECLARED: Record<ColumnType, Spelling[]> = {
  text: [],
  list: [],
  integer: [numeric('integer', '[0-9]+')],
  number: [
    {
      ...DECIMAL,
      pattern: `[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)${EXPONENT}`,
      fits: (text) => `TRY_CAST(${text} AS DOUBLE) IS NOT NULL`,
    },
  ],
  boolean: [truth('true|1|yes', 'false|0|no')],
};

export function spellingsFor({ type, commaGroupsDigits }: AttributeInfo): Spelling[] {
  if (type === 'text') return [];
  const withCommas = commaGroupsDigits ? [GROUPED_DIGITS, DECIMAL_COMMA] : [DECIMAL_COMMA, GROUPED_DIGITS];
  return [...(type ? DECLARED[type] : []), INTEGER, DECIMAL, ...withCommas, truth('true', 'false')];
}

export interface Typed {
  type: ColumnType;
  /** SQL for the value, given a row of the staged table. */
  value: string;
}

/** The type that every value of a staged attribute fits. Among numbers, "NA" and its kin are gaps. */
export async function typeAttribute(
  database: Database,
  table: string,
  attribute: StagedAttribute,
  remarks: Remarks,
): Promise<Typed> {
  const { field, name, type: declared } = attribute;
  const asText: Typed = { type: 'text', value: attribute.isFromTable ? `nullif(${field}, '\\N')` : field };
  if (declared === 'text') return asText;
  const present = `NOT ${matches(field, MISSING)}`;
  const first = async (condition: string) =>
    (await database.rows(`SELECT ${field} AS text FROM ${table} WHERE ${condition} LIMIT 1`))[0]?.text;
  if (!declared && (await first(present)) === undefined) return asText;

  let misfit: unknown;
  for (const spelling of spellingsFor(attribute)) {
    const failure = await first(`CASE WHEN ${spelling.fits(field)} THEN false ELSE ${present} END`);
    if (spelling === DECIMAL || misfit === undefined) misfit = failure;
    if (failure !== undefined) continue;
    const typed = { type: spelling.type, value: spelling.value(field) };
    if (spelling.remark) remarks.notes.push(`Column ${quoted(name)} was read with ${spelling.remark}.`);
    if (isNumeric(typed)) await warnOfGaps(database, table, attribute, typed, remarks);
    return typed;
  }
  if (declared || name.toLowerCase() === 'weight') {
    const expected = declared === 'boolean' ? 'true or false' : 'a number';
    remarks.warnings.push(
      `Column ${quoted(name)} was kept as text, since ${quoted(String(misfit))} cannot be read as ${expected}.`,
    );
  }
  return asText;
}

async function warnOfGaps(
  database: Database,
  table: string,
  { field, name }: StagedAttribute,
  { value }: Typed,
  remarks: Remarks,
): Promise<void> {
  const [{ count, example }] = await database.rows(
    `SELECT count(*) AS count, min(${field}) AS example FROM ${table} WHERE ${field} NOT IN ('', '\\N') AND (${value}) IS NULL`,
  );
  if (count === 0) return;
  remarks.warnings.push(
    `Column ${quoted(name)} has ${countOf(count as number, 'value')} like ${quoted(example as string)} among its numbers, read as missing.`,
  );
}

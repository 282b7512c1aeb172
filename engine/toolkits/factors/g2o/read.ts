import { countOf, quoted } from '@/engine/core/words';
import type { Reading } from '@/engine/formats/format';
import { LineTally } from '@/engine/formats/line-tally';
import { readLines, wordsOf } from '@/engine/formats/parsing/lines';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Item } from '@/engine/toolkits/factors/item';
import { FACTOR_TYPES, VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import { storeItems } from '@/engine/toolkits/factors/store-items';
import { EDGE_TAGS, VERTEX_TAGS } from './tags';

class Parser {
  /** By vertex number. */
  readonly variables = new Map<string, Item>();
  readonly factors: Item[] = [];
  readonly unknown = new LineTally();
  private readonly factorCounts = new Map<string, number>();
  private line = 0;

  constructor(private readonly file: SourceFile) {}

  take(text: string, line: number): void {
    this.line = line;
    const [tag, ...words] = wordsOf(text.replace(/#.*/, ''));
    if (tag === undefined) return;
    if (VERTEX_TAGS.has(tag)) this.vertex(tag, words, text);
    else if (EDGE_TAGS.has(tag)) this.edge(tag, words, text);
    else this.unknown.add(line);
  }

  private numbers(tag: string, words: string[], count: number): number[] {
    if (words.length < count) {
      throw this.file.fault(this.line, `${tag} needs ${countOf(count, 'value')}, but has ${words.length}`);
    }
    return words.slice(0, count).map((word) => {
      const value = parseNumber(word);
      if (Number.isNaN(value)) throw this.file.fault(this.line, `${quoted(word)} is not a finite number`);
      return value;
    });
  }

  private variable(number: string, type: string): Item {
    const id = (type.startsWith('Point') ? 'l' : 'x') + number;
    const item = this.variables.get(number) ?? {
      id,
      kind: 'variable',
      type,
      tags: ['VARIABLE'],
      solvable: 1,
      estimates: new Map(),
    };
    this.variables.set(number, item);
    return item;
  }

  private vertex(tag: string, [number, ...words]: string[], record: string): void {
    const type = VERTEX_TAGS.get(tag) as string;
    const item = this.variable(number, type);
    item.estimates.set('initial', this.numbers(tag, words, VARIABLE_TYPES[type]));
    item.record = record;
  }

  private edge(tag: string, words: string[], record: string): void {
    const type = EDGE_TAGS.get(tag) as string;
    const { variables: types, size, dimension } = FACTOR_TYPES[type];
    const spread = tag === 'BR' ? 2 : (dimension * (dimension + 1)) / 2;
    const values = this.numbers(tag, words.slice(types.length), size + spread);
    const variables = types.map((each, index) => this.variable(words[index], each).id);
    const stem = variables.join('');
    const count = (this.factorCounts.get(stem) ?? 0) + 1;
    this.factorCounts.set(stem, count);
    this.factors.push({
      id: `${stem}f${count}`,
      kind: 'factor',
      type,
      tags: ['FACTOR'],
      solvable: 1,
      estimates: new Map(),
      variables,
      record,
      measurement: values.slice(0, size),
      information: tag === 'BR' ? [values[2] ** -2, 0, values[3] ** -2] : values.slice(size),
    });
  }
}

export async function readG2o(file: SourceFile, { sink, job }: Reading): Promise<void> {
  const parser = new Parser(file);
  await readLines(file, parser, job);
  sink.warnings.push(...parser.unknown.warnings(file.name, 'line', (some) => `did not interpret ${some}`));
  const items = [...parser.variables.values(), ...parser.factors];
  await sink.addRecords(file.name, (records) => storeItems(items, records));
}

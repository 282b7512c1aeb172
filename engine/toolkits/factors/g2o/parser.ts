import { countOf, quoted } from '@/engine/core/words';
import { LineTally } from '@/engine/formats/line-tally';
import { wordsOf } from '@/engine/formats/parsing/lines';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { SourceFile } from '@/engine/formats/source-file';
import { type Item, isLandmark, isSame, newItem, triangleSize } from '@/engine/toolkits/factors/item';
import { FACTOR_TYPES, IDENTITY_POSE, VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import { EDGE_TAGS, OFFSET_TAG, VERTEX_TAGS } from './tags';

const isWhole = (word = '') => /^-?\d+$/.test(word);

/** The upper triangle for two independent errors with these standard deviations. */
const informationOf = ([bearing, range]: number[]) => [1 / (bearing * bearing), 0, 1 / (range * range)];

export class G2oParser {
  /** By vertex number. */
  readonly variables = new Map<string, Item>();
  readonly factors: Item[] = [];
  /** Parameters, and whatever comes before the first vertex or edge. */
  readonly preamble: string[] = [];
  readonly uninterpreted = new LineTally();
  private readonly fixed = new Map<string, number>();
  private readonly identityOffsets = new Set<string>();
  private readonly factorCounts = new Map<string, number>();
  private last?: Item;
  private line = 0;

  constructor(private readonly file: SourceFile) {}

  take(text: string, line: number): void {
    this.line = line;
    if (text.trim() === '') return;
    const [tag = '#', ...words] = wordsOf(text.replace(/#.*/, ''));
    const item = this.itemOf(tag, words);
    if (item) {
      item.record = text;
      this.last = item;
    } else if (tag === 'FIX') {
      for (const word of words) this.fixed.set(this.vertexNumber(word), line);
    } else {
      this.keep(tag, words, text);
    }
  }

  finish(): void {
    for (const [number, line] of this.fixed) {
      const variable = this.variables.get(number);
      if (!variable) throw this.file.fault(line, `FIX names vertex ${number}, which is not in the file`);
      variable.fixed = true;
    }
  }

  private fault(cause: string) {
    return this.file.fault(this.line, cause);
  }

  private itemOf(tag: string, words: string[]): Item | undefined {
    if (VERTEX_TAGS.has(tag) || (tag.startsWith('VERTEX_') && isWhole(words[0])))
      return this.vertex(tag, words);
    const isOffset = tag === 'EDGE_SE3_PRIOR' && !this.identityOffsets.has(words[1]);
    if (EDGE_TAGS.has(tag) && !isOffset) return this.edge(tag, words);
    return tag.startsWith('EDGE_') ? this.foreignEdge(tag, words) : undefined;
  }

  /** In g2o, data such as a laser scan belongs to the vertex or edge above it. */
  private keep(tag: string, [id, ...values]: string[], text: string): void {
    if (tag === OFFSET_TAG && isSame(values.map(Number), IDENTITY_POSE)) this.identityOffsets.add(id);
    else if (tag !== '#') this.uninterpreted.add(this.line);
    if (this.last && !tag.startsWith('PARAMS_')) this.last.record += `\n${text}`;
    else this.preamble.push(text);
  }

  private vertexNumber(word = ''): string {
    if (isWhole(word)) return BigInt(word).toString();
    throw this.fault(`expected a vertex's number, but found ${quoted(word)}`);
  }

  private numbers(tag: string, words: string[], count: number): number[] {
    if (words.length < count) {
      throw this.fault(`${tag} needs ${countOf(count, 'value')} after its ids, but has ${words.length}`);
    }
    return words.slice(0, count).map((word) => {
      const value = parseNumber(word);
      if (Number.isNaN(value)) throw this.fault(`${quoted(word)} is not a finite number`);
      return value;
    });
  }

  /** An edge may name a vertex before its line, or in place of it. */
  private variable(word: string, type: string): Item {
    const number = this.vertexNumber(word);
    const prefix = isLandmark({ type }) ? 'l' : 'x';
    const item = this.variables.get(number) ?? newItem(prefix + number, 'variable', type);
    if (item.type !== type) throw this.fault(`vertex ${number} is a ${type} here, but a ${item.type} above`);
    this.variables.set(number, item);
    return item;
  }

  private vertex(tag: string, [number, ...words]: string[]): Item {
    const type = VERTEX_TAGS.get(tag);
    const item = this.variable(number, type ?? tag);
    if (item.record !== undefined) throw this.fault(`vertex ${number} is declared twice`);
    if (type) item.estimates.set('initial', this.numbers(tag, words, VARIABLE_TYPES[type]));
    else this.uninterpreted.add(this.line);
    return item;
  }

  /** Named as DistributedFactorGraphs.jl would: x0x1f1, and then x0x1f2. */
  private factor(type: string, ends: Item[]): Item {
    const variables = ends.map(({ id }) => id);
    const stem = variables.join('');
    const count = (this.factorCounts.get(stem) ?? 0) + 1;
    this.factorCounts.set(stem, count);
    const item = { ...newItem(`${stem}f${count}`, 'factor', type), variables };
    this.factors.push(item);
    return item;
  }

  private edge(tag: string, words: string[]): Item {
    const type = EDGE_TAGS.get(tag) as string;
    const { variables, size, dimension } = FACTOR_TYPES[type];
    const count = size + (tag === 'BR' ? 2 : triangleSize(dimension));
    const idCount = variables.length + Number(tag === 'EDGE_SE3_PRIOR');
    const values = this.numbers(tag, words.slice(idCount), count);
    const spread = values.slice(size);
    if (tag === 'BR' && spread.some((deviation) => deviation <= 0)) {
      throw this.fault('a standard deviation must be above 0');
    }
    const item = this.factor(
      type,
      variables.map((each, index) => this.variable(words[index], each)),
    );
    item.measurement = values.slice(0, size);
    item.information = tag === 'BR' ? informationOf(spread) : spread;
    return item;
  }

  /** A line does not say how many vertices it has, but in g2o's own types that is one for a prior, and else two. */
  private foreignEdge(tag: string, words: string[]): Item | undefined {
    const count = tag.includes('PRIOR') ? 1 : 2;
    const ends = words.slice(0, count).flatMap((word) => this.variables.get(word) ?? []);
    if (ends.length < count) return undefined;
    this.uninterpreted.add(this.line);
    return this.factor(tag, ends);
  }
}

import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { attributesOf } from '@/engine/formats/parsing/attributes';
import { LEGEND_KEY, parseLegend } from '@/engine/formats/parsing/legend';
import { declaredCount } from '@/engine/formats/parsing/numbers';
import type { Records } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import { fieldsOf, isUnclosed, unquote } from './fields';
import { Links } from './links';
import { type NodeList, Vertices } from './vertices';

const MOST_VERTICES = 10_000_000;
const LEGEND_LINE = new RegExp(String.raw`^% ${LEGEND_KEY} (\d.*)`);
const LINK_SECTION = /^(arcs?|edges?|links|matrix|(arcs|edges)list)$/;
const LIST_SECTION = /^(partition|vector)$/;

/** Reads a network, or a project's first network with the partitions and vectors that fit it. */
export class PajekParser {
  /** The headings of what was not read. */
  readonly skipped: string[] = [];
  private readonly attributes;
  private readonly vertices: Vertices;
  private readonly links: Links;
  private readonly lists: NodeList[] = [];
  /** What the lines belong to: the first network, a list of values, or something else in a project. */
  private part: 'network' | 'list' | 'other' = 'network';
  private section = '';
  private hasVertices = false;
  private line = 1;

  constructor(
    private readonly file: SourceFile,
    private readonly records: Records,
  ) {
    this.attributes = attributesOf(records);
    this.vertices = new Vertices(this.attributes.nodes);
    this.links = new Links(records, this.attributes.edges, this.vertices, (cause) => this.fault(cause));
  }

  take(untrimmed: string, line: number): void {
    this.line = line;
    const text = untrimmed.trim();
    if (text[0] === '*') this.heading(text);
    else if (/^(%|#|\/[*/])/.test(text)) this.comment(text);
    else if (this.part === 'network') this.networkLine(fieldsOf(text));
    else if (this.part === 'list') for (const field of fieldsOf(text)) this.lists.at(-1)?.values.push(field);
  }

  async finish(): Promise<void> {
    const { count, lines } = this.vertices;
    if (!this.hasVertices) throw this.fault('the file ends without a network\'s "*Vertices" line');
    if (this.section === 'vertices' && lines.size > 0 && lines.size < count) {
      const declared = countOf(count, 'vertex', 'vertices');
      throw this.fault(`the file is cut short, after ${formatNumber(lines.size)} of its ${declared}`);
    }
    this.enter('');
    const fits = ({ values }: NodeList) => values.length === count;
    for (const list of this.lists) if (!fits(list)) this.skipped.push(list.name);
    await this.vertices.addTo(this.records, this.lists.filter(fits));
  }

  private fault(cause: string): Error {
    return this.file.fault(this.line, cause);
  }

  private enter(section: string): void {
    if (this.section === 'matrix') this.links.endMatrix();
    this.section = section;
  }

  private comment(text: string): void {
    const [, entries] = (!this.hasVertices && LEGEND_LINE.exec(text)) || [];
    if (!entries) return;
    const legend = parseLegend(entries, this.file, this.line);
    this.attributes.nodes.adopt(legend);
    this.attributes.edges.adopt(legend);
    this.vertices.isOurs = true;
  }

  private heading(text: string): void {
    const [start, word] = /^\*\s*([a-z]*)\s*/i.exec(text) as RegExpExecArray;
    const [keyword, rest] = [word.toLowerCase(), text.slice(start.length)];
    this.enter('');
    if (keyword === 'vertices' || LINK_SECTION.test(keyword)) {
      if (this.part === 'network') this.networkHeading(keyword, rest);
    } else if (LIST_SECTION.test(keyword)) {
      this.part = 'list';
      this.lists.push({ name: unquote(rest).replace(/\.(clu|vec)$/i, '') || keyword, values: [] });
    } else if (keyword === 'network' && !this.hasVertices) this.part = 'network';
    else if (/^(network|permutation|cluster|hierarchy)$/.test(keyword)) {
      this.part = 'other';
      this.skipped.push(text);
    } else if (!/^(description|end)$/.test(keyword)) {
      throw this.fault(`${quoted(text)} is not a Pajek section that Weft reads`);
    }
  }

  private networkHeading(keyword: string, rest: string): void {
    const { file, line, vertices } = this;
    if (keyword !== 'vertices') {
      if (!this.hasVertices) throw this.fault('edges come before the "*Vertices" line');
      const directed = keyword === 'matrix' ? vertices.firstMode === 0 : !keyword.startsWith('edge');
      // This counts only if every section is empty, since each edge has its own direction.
      this.records.directed ??= directed;
      this.links.begin(directed, rest);
    } else if (this.hasVertices) {
      this.part = 'other';
      this.skipped.push(`*Vertices ${rest}`);
      return;
    } else {
      const [count, firstMode = '0'] = fieldsOf(rest.split('%')[0]);
      vertices.count = declaredCount(file, line, count, 'vertices', MOST_VERTICES);
      vertices.firstMode = declaredCount(file, line, firstMode, 'vertices of mode 1', vertices.count);
      this.hasVertices = true;
    }
    this.enter(keyword);
  }

  private networkLine(fields: string[]): void {
    const { section, links } = this;
    if (fields.length === 0 || section === '') return;
    if (isUnclosed(fields.at(-1))) throw this.fault('a quote is never closed. The file may be cut short');
    if (section === 'vertices') this.vertexLine(fields);
    else if (section === 'matrix') links.matrixRow(fields);
    else if (section.endsWith('list')) links.list(fields);
    else links.pair(fields);
  }

  private vertexLine([number, ...fields]: string[]): void {
    if (!/^\d{1,15}$/.test(number))
      throw this.fault(`expected the number of a vertex, but found ${quoted(number)}`);
    if (this.vertices.lines.has(Number(number))) {
      throw this.fault(`vertex ${number} is listed twice. An "*Edges" or "*Arcs" line may be missing above`);
    }
    this.vertices.add(Number(number), fields);
  }
}

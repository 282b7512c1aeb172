/**
 * DOT's grammar (graphviz.org/doc/info/lang.html), as a coroutine that is sent one token at a time. The
 * parsers on npm take the whole text and return a syntax tree many times its size, so none of them streams.
 */
import { quoted } from '@/engine/core/words';
import { LEGEND_KEY, parseLegend } from '@/engine/formats/parsing/legend';
import { MOST_COLUMNS } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { DotGraph, End } from './graph';
import { isId, unquote } from './lexer';
import { type DotValue, NO_SETTINGS, Scope, type Settings } from './scope';

const DEEPEST_NESTING = 200;
const KEYWORDS = new Set(['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge']);
const END_OF_FILE = '';
const IS_TRUE = /^(true|yes|0*[1-9]\d*)$/i;

/** Each `yield` asks for the next token. */
type Parsing<Result = void> = Generator<void, Result, string>;

export class DotParser {
  /** The line on which text follows the graph, if any does. */
  surplusLine?: number;
  private token = END_OF_FILE;
  private line = 1;
  private arrow = '';
  private readonly parsing = this.document();

  constructor(
    private readonly file: SourceFile,
    private readonly graph: DotGraph,
  ) {
    this.parsing.next();
  }

  take(token: string, line: number): void {
    this.line = line;
    this.parsing.next(token);
  }

  finish(): void {
    this.parsing.next(END_OF_FILE);
  }

  private is(word: string): boolean {
    return this.token.length === word.length && this.token.toLowerCase() === word;
  }

  private get isAtId(): boolean {
    return isId(this.token) && !KEYWORDS.has(this.token.toLowerCase());
  }

  private unexpected(wanted: string): Error {
    if (this.is(END_OF_FILE)) return this.file.fault(this.line, 'the file is cut short, before its last "}"');
    return this.file.fault(this.line, `expected ${wanted}, but found ${quoted(this.token)}`);
  }

  private *document(): Parsing {
    this.token = yield;
    const isStrict = this.is('strict');
    if (isStrict) this.token = yield;
    if (!this.is('graph') && !this.is('digraph')) throw this.unexpected('"graph" or "digraph"');
    this.arrow = this.is('digraph') ? '->' : '--';
    this.graph.begin(this.is('digraph'), isStrict);
    this.token = yield;
    if (this.isAtId) yield* this.id();
    yield* this.body(new Scope());
    if (this.is(';')) this.token = yield;
    if (!this.is(END_OF_FILE)) this.surplusLine = this.line;
  }

  private *body(scope: Scope): Parsing {
    if (!this.is('{')) throw this.unexpected('"{"');
    if (scope.depth > DEEPEST_NESTING) {
      throw this.file.fault(this.line, `subgraphs are nested more than ${DEEPEST_NESTING} deep`);
    }
    this.token = yield;
    while (!this.is('}')) {
      if (this.is(';')) this.token = yield;
      else if (this.is('graph') || this.is('node') || this.is('edge')) yield* this.defaults(scope);
      else yield* this.statement(scope);
    }
    this.token = yield;
  }

  private *defaults(scope: Scope): Parsing {
    const side = this.is('graph') ? undefined : this.is('node') ? 'nodes' : 'edges';
    this.token = yield;
    if (!this.is('[')) throw this.unexpected('"["');
    const settings = yield* this.settings();
    if (!side) {
      for (const [key, value] of settings) this.setOnGraph(scope, key, value);
      return;
    }
    scope.setDefaults(side, this.graph.withoutOwnStyle(side, settings));
    if (scope.defaults[side].size > MOST_COLUMNS) {
      throw this.file.fault(this.line, `the ${side} have more than ${MOST_COLUMNS} attributes`);
    }
  }

  private setOnGraph(scope: Scope, key: string, value: DotValue): void {
    if (key === 'label') scope.label = value;
    if (key === 'cluster' && scope.parent && IS_TRUE.test(value.text)) this.graph.makeCluster(scope);
    if (key === LEGEND_KEY && !scope.parent) this.graph.adopt(parseLegend(value.text, this.file, this.line));
  }

  private *statement(scope: Scope): Parsing {
    const first = this.isAtId ? (yield* this.id()).text : undefined;
    if (first !== undefined && this.is('=')) {
      this.token = yield;
      return this.setOnGraph(scope, first, yield* this.id());
    }
    const isSubgraph = first === undefined;
    const chain = [isSubgraph ? yield* this.subgraph(scope) : yield* this.nodeList(scope, first)];
    while (this.is('->') || this.is('--')) {
      if (!this.is(this.arrow)) {
        throw this.unexpected(`"${this.arrow}" in a ${this.arrow === '->' ? 'digraph' : 'graph'}`);
      }
      this.token = yield;
      chain.push(
        this.isAtId ? yield* this.nodeList(scope, (yield* this.id()).text) : yield* this.subgraph(scope),
      );
    }
    const settings = this.is('[') ? yield* this.settings() : NO_SETTINGS;
    const [only] = chain;
    if (chain.length > 1) this.graph.addEdges(chain, scope, settings, this.line);
    else if (Array.isArray(only)) for (const { id } of only) this.graph.setOnNode(id, settings);
  }

  private *subgraph(parent: Scope): Parsing<Scope> {
    let name: string | undefined;
    if (this.is('subgraph')) {
      this.token = yield;
      if (this.isAtId) name = (yield* this.id()).text;
    } else if (!this.is('{')) throw this.unexpected('a node or a subgraph');
    const scope = parent.open(name);
    if (name === undefined || this.is('{')) yield* this.body(scope);
    return scope;
  }

  /** `a:port:ne, b` */
  private *nodeList(scope: Scope, first: string): Parsing<End[]> {
    const ends: End[] = [{ id: first }];
    while (this.is(':') || this.is(',')) {
      const isPort = this.is(':');
      this.token = yield;
      const { text } = yield* this.id();
      const last = ends[ends.length - 1];
      if (isPort) last.port = last.port ? `${last.port}:${text}` : text;
      else ends.push({ id: text });
    }
    for (const { id } of ends) this.graph.mention(id, scope);
    return ends;
  }

  private *settings(): Parsing<Settings> {
    const settings = new Map<string, DotValue>();
    while (this.is('[')) {
      this.token = yield;
      while (!this.is(']')) {
        const key = (yield* this.id()).text;
        if (!this.is('=')) throw this.unexpected(`"=" after ${quoted(key)}`);
        this.token = yield;
        settings.set(key, yield* this.id());
        if (this.is(',') || this.is(';')) this.token = yield;
      }
      this.token = yield;
    }
    return settings;
  }

  private *id(): Parsing<DotValue> {
    const { token } = this;
    if (!this.isAtId) throw this.unexpected('a name or a value');
    this.token = yield;
    if (token[0] === '<') return { text: token.slice(1, -1), isHtml: true };
    if (token[0] !== '"') return { text: token };
    let text = unquote(token, this.graph.isOurs);
    while (this.is('+')) {
      this.token = yield;
      if (this.token[0] !== '"') throw this.unexpected('quoted text after "+"');
      text += unquote(this.token, this.graph.isOurs);
      this.token = yield;
    }
    return { text };
  }
}

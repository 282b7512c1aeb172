/**
 * A streaming JSON parser (RFC 8259). Unlike the packaged ones, it counts lines for messages, keeps
 * numbers as written, and takes comments, Markdown fences, and the NaN and Infinity that Python writes.
 */
import { quoted } from '@/engine/core/words';
import type { SourceFile } from '@/engine/formats/source-file';
import { type Json, JsonNumber, type JsonObject } from './value';

const DEEPEST_NESTING = 1000;
const LONGEST_VALUE = 2 ** 26;
/** How deep a list can lie and still be streamed. */
const STREAMED_DEPTH = 3;

const WORD = /[^\s,:[\]{}"]*/y;
const NUMBER = /^(-?(\d+(\.\d+)?([eE][+-]?\d+)?|Infinity)|NaN)$/;
const CONSTANTS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** A member of a streamed array or object. */
export interface Member {
  /** The names that lead to its container, such as "elements.nodes". */
  path: string;
  /** Its name, if the container is an object. */
  name?: string;
  value: Json;
  line: number;
}

interface Frame {
  container: Json[] | JsonObject;
  line: number;
  name?: string;
  streamedAs?: string;
}

/** The index of the quote that ends the string opened at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return -1;
}

export class JsonParser {
  /** The document so far, without the members that were streamed. */
  root: Json = null;
  private readonly frames: Frame[] = [];
  private expected: 'a value' | 'a name in double quotes' | 'a colon' | 'a comma' | 'the end' = 'a value';
  private line = 1;
  private rest = '';
  private members: Member[] = [];

  constructor(
    private readonly file: Pick<SourceFile, 'fault'>,
    private readonly isStreamed: (path: string, isArray: boolean) => boolean,
  ) {}

  /** Returns the streamed members that this piece completes. */
  write(piece: string): Member[] {
    const text = this.rest + piece;
    let at = 0;
    while (at < text.length) {
      const next = this.readToken(text, at);
      if (next < 0) break;
      at = next;
    }
    this.rest = text.slice(at);
    if (this.rest.length > LONGEST_VALUE) throw this.fault('a value is longer than 64 MB');
    return this.members.splice(0);
  }

  end(): void {
    if (/^(#|`|\/\/)/.test(this.rest)) this.rest = '';
    if (this.expected !== 'the end') throw this.fault('the file is cut short');
    if (this.rest) throw this.unexpected(this.rest);
  }

  /** Returns where the token ends, or -1 if it may go on in the next piece. */
  private readToken(text: string, at: number): number {
    const first = text[at];
    if (first === '"') {
      const end = closingQuote(text, at);
      if (end < 0) return -1;
      this.takeString(text.slice(at, end + 1));
      return end + 1;
    }
    if (first === '/' || first === '#' || first === '`') return this.skipComment(text, at);
    if (first === '\n') this.line++;
    else if (first === '{' || first === '[') this.open(first);
    else if (first === '}' || first === ']') this.close(first);
    else if (first === ',' || first === ':') this.separate(first);
    else if (first !== ' ') {
      WORD.lastIndex = at;
      WORD.test(text);
      if (WORD.lastIndex === at) return at + 1;
      if (WORD.lastIndex === text.length) return -1;
      this.takeWord(text.slice(at, WORD.lastIndex));
      return WORD.lastIndex;
    }
    return at + 1;
  }

  private skipComment(text: string, at: number): number {
    const closer = text.startsWith('/*', at) ? '*/' : '\n';
    const found = text.indexOf(closer, at + 1);
    if (found < 0) return -1;
    const end = found + closer.length;
    this.line += text.slice(at, end).split('\n').length - 1;
    return end;
  }

  private takeString(token: string): void {
    let text: string;
    try {
      text = JSON.parse(token);
    } catch {
      throw this.fault(`the JSON text ${quoted(token.slice(1, -1))} has a line break, a tab or a bad escape`);
    }
    if (this.expected === 'a name in double quotes') {
      (this.frames.at(-1) as Frame).name = text;
      this.expected = 'a colon';
    } else if (this.expected === 'a value') this.add(text.toWellFormed(), this.line);
    else throw this.unexpected(text);
  }

  private takeWord(word: string): void {
    const value = NUMBER.test(word) ? new JsonNumber(word) : CONSTANTS.get(word);
    if (value === undefined || this.expected !== 'a value') throw this.unexpected(word);
    this.add(value, this.line);
  }

  private open(bracket: string): void {
    const { frames } = this;
    if (this.expected !== 'a value') throw this.unexpected(bracket);
    if (frames.length >= DEEPEST_NESTING)
      throw this.fault(`values are nested more than ${DEEPEST_NESTING} deep`);
    const isArray = bracket === '[';
    const frame: Frame = { container: isArray ? [] : new Map(), line: this.line };
    if (frames.length < STREAMED_DEPTH && frames.every(({ streamedAs }) => streamedAs === undefined)) {
      const path = frames.map(({ name }) => name).join('.');
      if (this.isStreamed(path, isArray)) frame.streamedAs = path;
    }
    if (frames.push(frame) === 1) this.root = frame.container;
    this.expected = isArray ? 'a value' : 'a name in double quotes';
  }

  /** A comma before the bracket is forgiven, as files edited by hand often have one. */
  private close(bracket: string): void {
    const frame = this.frames.pop();
    const isArray = bracket === ']';
    const isBetweenMembers = ['a comma', isArray ? 'a value' : 'a name in double quotes'].includes(
      this.expected,
    );
    if (!frame || Array.isArray(frame.container) !== isArray || !isBetweenMembers)
      throw this.unexpected(bracket);
    this.add(frame.container, frame.line);
  }

  private separate(mark: string): void {
    if (this.expected !== (mark === ',' ? 'a comma' : 'a colon')) throw this.unexpected(mark);
    const isBeforeName = mark === ',' && this.frames.at(-1)?.container instanceof Map;
    this.expected = isBeforeName ? 'a name in double quotes' : 'a value';
  }

  private add(value: Json, line: number): void {
    const frame = this.frames.at(-1);
    this.expected = frame ? 'a comma' : 'the end';
    if (!frame) this.root = value;
    else if (frame.streamedAs !== undefined) {
      this.members.push({ path: frame.streamedAs, name: frame.name, value, line });
    } else if (Array.isArray(frame.container)) frame.container.push(value);
    else frame.container.set(frame.name as string, value);
  }

  private unexpected(token: string): Error {
    return this.fault(`the JSON is malformed, with ${quoted(token)} in the place of ${this.expected}`);
  }

  private fault(cause: string): Error {
    return this.file.fault(this.line, cause);
  }
}

import { InputError } from '@/engine/core/errors';
import { type Job, unwatched } from '@/engine/core/job';
import type { ReadOptions } from './options';
import { decode, type Piece, Undecodable } from './text/decode';
import { detectEncoding, type Encoding, looksBinary } from './text/encoding';

export interface InputFile {
  name: string;
  blob: Blob;
  options: ReadOptions;
}

/** The start of a file. Unless it is the whole file, its last line may be cut. */
export interface Sample {
  text: string;
  isWhole: boolean;
}

const HEAD_BYTES = 2 ** 18;

/** A file being read: its start for detection, and its text for readers. */
export class SourceFile implements InputFile {
  readonly name: string;
  readonly blob: Blob;
  readonly options: ReadOptions;
  readonly encoding: Encoding;
  /** The start of the text, good for its shape only: what does not decode is U+FFFD. Empty if binary. */
  readonly headText: string;
  readonly isBinary: boolean;
  /** The Windows code page that `text` fell back on, if it did. */
  guessedCodePage?: string;

  private constructor(
    { name, blob, options }: InputFile,
    readonly head: Uint8Array,
  ) {
    this.name = name;
    this.blob = blob;
    this.options = options;
    this.encoding = detectEncoding(head, options.encoding);
    const text = new TextDecoder(this.encoding.label).decode(head, { stream: true });
    this.isBinary = looksBinary(text);
    this.headText = this.isBinary ? '' : text;
  }

  static async open(input: InputFile): Promise<SourceFile> {
    return new SourceFile(input, new Uint8Array(await input.blob.slice(0, HEAD_BYTES).arrayBuffer()));
  }

  /** The whole text, in pieces that may end anywhere in a line. */
  async *text(job: Job): AsyncGenerator<string> {
    for await (const { text } of this.pieces(job)) yield text;
  }

  /** The same in UTF-8. */
  async *utf8(job: Job): AsyncGenerator<Uint8Array> {
    const encoder = new TextEncoder();
    for await (const { text, ascii } of this.pieces(job)) yield ascii ?? encoder.encode(text);
  }

  private async *pieces(job: Job): AsyncGenerator<Piece> {
    try {
      yield* decode(this.blob, this.encoding, job, (label) => {
        this.guessedCodePage = label;
      });
    } catch (error) {
      if (!(error instanceof Undecodable)) throw error;
      const label = this.encoding.label.toUpperCase();
      if (this.options.encoding)
        throw this.fault(error.line, `some bytes are not ${label}. Choose another encoding`);
      throw this.fault(error.line, `some bytes are not ${label} like the rest. Save the file again as UTF-8`);
    }
  }

  /** The first piece of `text`. */
  async sample({ signal }: Job): Promise<Sample> {
    let text = '';
    for await (const piece of this.text({ ...unwatched, signal })) {
      if (text) return { text, isWhole: false };
      text = piece;
    }
    return { text, isWhole: true };
  }

  /** What the user should know of how the text was decoded. */
  warnings(): string[] {
    const { name, guessedCodePage } = this;
    if (!guessedCodePage) return [];
    return [
      `${name} is not UTF-8 and was read as ${guessedCodePage}. If letters look wrong, choose its encoding.`,
    ];
  }

  /** The error for a fault on a line. `cause` is a sentence without its capital and full stop. */
  fault(line: number, cause: string): InputError {
    return new InputError(`${this.name}, line ${line}: ${cause}.`);
  }
}

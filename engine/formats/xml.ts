import { SaxesParser } from 'saxes';
import type { Job } from '@/engine/core/job';
import type { SourceFile } from './source-file';

const DEEPEST_NESTING = 1000;

export type XmlAttributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: XmlAttributes, line: number): void;
  text(text: string): void;
  close(name: string): void;
  /** Awaited after each piece of the file. */
  drain(): Promise<void>;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The name of an XML document's first element, in lower case. */
export function rootElement(text: string): string | undefined {
  if (!text.trimStart().startsWith('<')) return undefined;
  const name = /<([\w:.-]+)[\s/>]/.exec(text.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  return name && localName(name).toLowerCase();
}

/** Streams a document through the handler. Only XML's own five entities are ever expanded. */
export async function readXml(file: SourceFile, handler: XmlHandler, job: Job): Promise<void> {
  const parser = new SaxesParser();
  const open: string[] = [];
  let skippedLines: number | undefined;
  const line = () => parser.line + (skippedLines ?? 0);

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    const hint = cause.includes('entity')
      ? '. Weft expands no custom entities, and a plain & must be &amp;'
      : '';
    throw file.fault(line(), `the XML is malformed (${cause})${hint}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.push(name) > DEEPEST_NESTING) {
      throw file.fault(line(), `elements are nested more than ${DEEPEST_NESTING} deep`);
    }
    handler.open(localName(name), attributes, line());
  });
  parser.on('closetag', ({ name }) => {
    open.pop();
    handler.close(localName(name));
  });
  parser.on('text', (text) => handler.text(text));
  parser.on('cdata', (text) => handler.text(text));

  for await (let piece of file.text(job)) {
    if (skippedLines === undefined) {
      // XML forbids blank lines above its declaration, but pasted text often has them.
      const blank = piece.slice(0, piece.length - piece.trimStart().length);
      skippedLines = blank.split('\n').length - 1;
      piece = piece.slice(blank.length);
    }
    parser.write(piece);
    await handler.drain();
  }
  if (open.length > 0) throw file.fault(line(), `the file is cut short, ending inside <${open.at(-1)}>`);
  parser.close();
}

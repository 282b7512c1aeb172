import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { damaged } from '@/engine/formats/archives/bytes';
import { Expansion } from '@/engine/formats/archives/expansion';
import { listZip } from '@/engine/formats/archives/zip';
import { SourceFile } from '@/engine/formats/source-file';
import { readXml, type XmlAttributes, type XmlHandler } from '@/engine/formats/xml';
import { DIRECTED_NAME, type NumberStyle, numberStyle, unescapeCell } from './cells';

export interface Sheet {
  name: string;
  isHidden: boolean;
  open(): Promise<Blob>;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  styles: NumberStyle[];
  /** Only a workbook that Weft wrote says. */
  directed?: boolean;
}

/** Gathers the text of a cell or a shared string, without its formula and its phonetic guides. */
export class CellText {
  private gathered = '';
  private isInText = false;
  private isInGuide = false;

  mark(element: string, isOpen: boolean): void {
    if (element === 't' || element === 'v') this.isInText = isOpen;
    else if (element === 'rPh') this.isInGuide = isOpen;
  }

  add(text: string): void {
    if (this.isInText && !this.isInGuide) this.gathered += text;
  }

  take(): string {
    const text = unescapeCell(this.gathered);
    this.gathered = '';
    return text;
  }
}

type Parse = (path: string | undefined, handler: Partial<XmlHandler>) => Promise<void>;

async function readStrings(parse: Parse, path?: string): Promise<string[]> {
  const strings: string[] = [];
  const cell = new CellText();
  await parse(path, {
    open: (name) => cell.mark(name, true),
    text: (text) => cell.add(text),
    close: (name) => (name === 'si' ? strings.push(cell.take()) : cell.mark(name, false)),
  });
  return strings;
}

async function readStyles(parse: Parse, path: string | undefined, is1904: boolean): Promise<NumberStyle[]> {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let isInCellStyles = false;
  await parse(path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmt') codes.set(id, formatCode?.slice(0, 255));
      else if (name === 'cellXfs') isInCellStyles = true;
      else if (name === 'xf' && isInCellStyles) styles.push(numberStyle(id, codes.get(id), is1904));
    },
  });
  return styles;
}

async function readContents(parse: Parse, path: string) {
  const listed: XmlAttributes[] = [];
  let is1904 = false;
  let directed: boolean | undefined;
  let isInDirection = false;
  await parse(path, {
    open(name, attributes) {
      if (name === 'sheet') listed.push(attributes);
      if (name === 'workbookPr') is1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      isInDirection = name === 'definedName' && attributes.name === DIRECTED_NAME;
    },
    text(text) {
      if (isInDirection) directed ??= !/false|0/i.test(text);
    },
  });
  return { listed, is1904, directed };
}

/** Reads all but the sheets themselves. */
export async function openWorkbook(file: SourceFile, { signal }: Job): Promise<Workbook> {
  const job = { signal, progress() {} };
  const entries = await listZip({
    name: file.name,
    blob: file.blob,
    expansion: new Expansion(file, job),
    density: 1,
  });
  function openPart(path: string): Promise<Blob> {
    const entry = entries.find((other) => other.path.toLowerCase() === path.toLowerCase());
    if (!entry) throw damaged(file.name, `its part ${path} is missing`);
    return entry.open();
  }
  const parse: Parse = async (path, handler) => {
    if (path === undefined) return;
    const part = await SourceFile.open({
      name: `${path} in ${file.name}`,
      blob: await openPart(path),
      options: {},
    });
    await readXml(part, { open() {}, text() {}, close() {}, async drain() {}, ...handler }, job);
  };
  const main = entries.find(({ path }) => /^xl\/workbook\d*\.xml$/i.test(path))?.path;
  if (!main) throw new InputError(`${file.name} is not an xlsx workbook. Save it again as xlsx or CSV.`);

  const links: { id?: string; kind?: string; path: string }[] = [];
  await parse(`xl/_rels/${main.slice(3)}.rels`, {
    open(_, { Id, Type, Target }) {
      const path = Target?.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      links.push({ id: Id, kind: Type?.split('/').at(-1), path });
    },
  });
  const pathOf = (wanted: string) => links.find(({ kind }) => kind === wanted)?.path;
  const { listed, is1904, directed } = await readContents(parse, main);
  const sheets = listed.flatMap((sheet) => {
    const wanted = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1];
    const link = links.find(({ id, kind }) => id === wanted && kind === 'worksheet');
    const isHidden = /hidden/i.test(sheet.state ?? '');
    return link ? [{ name: sheet.name ?? '', isHidden, open: () => openPart(link.path) }] : [];
  });
  const strings = await readStrings(parse, pathOf('sharedStrings'));
  return { sheets, strings, styles: await readStyles(parse, pathOf('styles'), is1904), directed };
}

/** Collections of JSON documents, as ArangoDB exports them: in one array, or one to a line. */

import { EdgeLimit } from '@/engine/formats/edge-limit';
import { linesAsArray } from '@/engine/formats/json/lines';
import { JsonParser, type Member } from '@/engine/formats/json/parser';
import { type Json, JsonNumber } from '@/engine/formats/json/value';
import { type Attribute, Records } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Assembly } from '@/engine/store/assemble';
import type { Rows } from './rows';

export const holdsDocuments = (fileName: string) => /\.(json|jsonl|ndjson)$/i.test(fileName);

export const isArrayFile = (file: SourceFile) => file.headText.trimStart().startsWith('[');

/** A column for each attribute. `spell` turns a value into its cell. */
export async function stageDocuments(
  file: SourceFile,
  spell: (value: Json) => string | undefined,
  { store, job }: Assembly,
): Promise<Rows> {
  const records = new Records(store, file.name, new EdgeLimit());
  const attributes = new Map<string, Attribute>();

  function* cellsOf({ value: document, line }: Member): Generator<[Attribute, string]> {
    if (!(document instanceof Map)) throw file.fault(line, 'a document must be a JSON object');
    for (const [name, value] of document) {
      const attribute = attributes.get(name) ?? { name, type: 'text' };
      attributes.set(name, attribute);
      // Strings are text, whatever they look like.
      if (value instanceof JsonNumber || typeof value === 'boolean') attribute.type = undefined;
      const cell = spell(value);
      if (cell !== undefined) yield [attribute, cell];
    }
  }

  const parser = new JsonParser(file, (path) => path === '');
  for await (const piece of isArrayFile(file) ? file.text(job) : linesAsArray(file, job)) {
    for (const member of parser.write(piece)) records.node('', cellsOf(member));
    await records.drain();
  }
  parser.end();
  for (const attribute of attributes.values()) records.declare('nodes', attribute);
  const { nodes } = await records.finish();
  return { title: file.name, table: nodes.table, columns: nodes.attributes };
}

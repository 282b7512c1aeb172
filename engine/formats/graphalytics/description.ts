import { propertiesOf } from '@/engine/formats/properties';
import type { SourceFile } from '@/engine/formats/source-file';

/** What a `.properties` file says of its graph, by key without the leading `graph.NAME.`. */
export type Description = ReadonlyMap<string, string>;

const TELLING_KEY = /^(graph\..+\.)(edge-file|vertex-file|directed)$/;

/** Empty for any other kind of file. */
export function descriptionOf(file: SourceFile): Description {
  if (!/^[ \t]*graph\./m.test(file.headText)) return new Map();
  const entries = [...propertiesOf(file)];
  const prefix = entries.map(([key]) => TELLING_KEY.exec(key)?.[1]).find(Boolean);
  if (!prefix) return new Map();
  const own = entries.filter(([key]) => key.startsWith(prefix));
  return new Map(own.map(([key, value]) => [key.slice(prefix.length), value]));
}

/** The name that the description gives a part, in the folder of `file`. It never leads to another folder. */
export function statedName(file: SourceFile, description: Description, part: 'vertex' | 'edge') {
  const name = description.get(`${part}-file`)?.replace(/^.*[/\\]/, '');
  return name ? file.name.replace(/[^/]*$/, '') + name : undefined;
}

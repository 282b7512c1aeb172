import { InputError } from '@/engine/core/errors';
import { extensionOf, stemOf } from './format';
import type { SourceFile } from './source-file';

/** The keys and values of a Java `.properties` file. */
export function propertiesOf({ headText }: SourceFile): Map<string, string> {
  const entries = headText.matchAll(/^[ \t]*([^\s#!=:][^\s=:]*)[ \t]*[=:](.*)$/gm);
  return new Map(Array.from(entries, ([, key, value]) => [key, value.trim()]));
}

/** Whether two names differ only in their extension, and the other's is one of these. */
export function isSibling(name: string, other: string, extensions: readonly string[]): boolean {
  return stemOf(other) === stemOf(name) && extensions.includes(extensionOf(other));
}

export function missingFiles(file: SourceFile, format: string, names: readonly string[]): InputError {
  return new InputError(
    `${file.name} is only part of a ${format}. Add ${names.join(' and ')}, and open the files together.`,
  );
}

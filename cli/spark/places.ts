/** Paths as Spark takes them: always with a scheme, since its default file system may not be this one. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Two letters at least, or it is a Windows drive. */
const hasScheme = (path: string) => /^[a-z][a-z\d+.-]+:\//i.test(path);

export const placeOf = (path: string): string =>
  hasScheme(path)
    ? path.replace(/(?<=[^/:])\/+$/, '').replace(/^file:\/\/\//, 'file:/')
    : `file:${resolve(path)}`;

/** The path on this machine, if the place is on it. */
export const localPath = (place: string): string | undefined => /^file:(.*)$/s.exec(place)?.[1];

/** Spark takes every path that it reads for a pattern. This one matches only the place itself. */
export const exactly = (place: string): string => place.replace(/[\\*?[\]{}]/g, '\\$&');

/** What the user typed is a pattern, unless a file has that very name. */
export const patternOf = (path: string): string =>
  existsSync(path) ? exactly(placeOf(path)) : placeOf(path);

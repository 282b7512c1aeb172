import type { Job } from '@/engine/core/job';
import type { SourceFile } from '@/engine/formats/source-file';
import { endAt, endNames, type Item, itemOf, itemParser, spelling } from './items';
import { documentText } from './lines';
import { JsonNumber, plainText } from './value';

/** How a file names its nodes, and how its edges refer to them. */
export interface Naming {
  /** The field that holds a node's id. Without one, its position in the list is its id. */
  idField?: string;
  /** The ids in order, if edges give positions in the list of nodes instead. */
  idsByPosition?: (string | undefined)[];
}

const ID_FIELDS = ['id', 'key'];
const NAME_FIELDS = ['name', 'label'];

class Survey {
  private nodeCount = 0;
  /** The values of each field that could be the id, by position. */
  private readonly candidates = new Map<string, (string | undefined)[]>();
  private readonly positions = new Set<number>();
  /** The first end that cannot be a position. */
  private namedEnd?: string;

  get isSettled(): boolean {
    return this.nodeCount > 0 && this.namedEnd !== undefined && this.idField !== undefined;
  }

  private get idField(): string | undefined {
    return ID_FIELDS.find((field) => this.candidates.has(field));
  }

  add({ side, fields }: Item): void {
    if (side === 'edges') {
      for (const name of endNames(fields) ?? []) {
        const end = endAt(fields, name);
        if (end instanceof JsonNumber && /^\d{1,9}$/.test(end.text)) this.positions.add(Number(end.text));
        else this.namedEnd ??= plainText(end);
      }
      return;
    }
    for (const field of this.idField ? [this.idField, 'id'] : [...ID_FIELDS, ...NAME_FIELDS]) {
      const name = spelling(fields, field);
      if (!name) continue;
      const values = this.candidates.get(field) ?? [];
      values[this.nodeCount] = plainText(fields.get(name));
      this.candidates.set(field, values);
    }
    this.nodeCount++;
  }

  naming(): Naming {
    const { idField, candidates, namedEnd } = this;
    const positions = [...this.positions];
    const canBePositions = namedEnd === undefined && positions.every((end) => end < this.nodeCount);
    if (!idField) {
      const end = namedEnd ?? String(positions[0]);
      const named = NAME_FIELDS.find((field) => candidates.get(field)?.includes(end));
      return { idField: canBePositions ? undefined : named };
    }
    if (!canBePositions) return { idField };
    const ids = candidates.get(idField);
    const known = new Set(ids);
    return positions.every((end) => known.has(String(end))) ? { idField } : { idField, idsByPosition: ids };
  }
}

/** Reads as far as it takes to tell: a number at the end of an edge may be an id or a position. */
export async function findNaming(file: SourceFile, job: Job): Promise<Naming> {
  const survey = new Survey();
  const parser = itemParser(file);
  for await (const piece of documentText(file, job)) {
    for (const member of parser.write(piece)) survey.add(itemOf(member));
    if (survey.isSettled) break;
  }
  return survey.naming();
}

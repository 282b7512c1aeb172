import { countOf } from '@/engine/core/words';

const LINES_SHOWN = 5;

/** Counts the lines that share a fault, and remembers the first few. */
export class LineTally {
  count = 0;
  private readonly first: number[] = [];

  add(line: number): void {
    if (this.count++ < LINES_SHOWN) this.first.push(line);
  }

  /** Nothing, or one warning: "a.csv: skipped 2 rows without an id (lines 3, 8)." */
  warnings(fileName: string, noun: string, say: (counted: string) => string): string[] {
    if (this.count === 0) return [];
    const lines = `${this.count === 1 ? 'line' : 'lines'} ${this.first.join(', ')}`;
    const more = this.count > LINES_SHOWN ? ', …' : '';
    return [`${fileName}: ${say(countOf(this.count, noun))} (${lines}${more}).`];
  }
}

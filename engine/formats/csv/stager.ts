import type { RowScreen } from '@/engine/formats/tables/table';
import type { StagingTable } from '@/engine/store/staging';
import { Block } from './blocks';
import type { EndNumbers } from './end-numbers';
import type { Scanner } from './scanner';

/** Moves rows into a staging table, block by block. The database reads one while the next is being made. */
export class Stager {
  private block: Block;
  private writing: Promise<void> = Promise.resolve();
  /** Rows of nothing but ends are not staged, unless a later row turns out to hold more. */
  private unstaged = 0;

  constructor(
    private readonly into: StagingTable,
    private readonly screen: RowScreen,
    private readonly signal: AbortSignal,
    private readonly ends?: EndNumbers,
  ) {
    this.block = new Block(screen.width);
  }

  /** Takes all the rows that the scanner has. */
  async drain(scanner: Scanner, onComment: () => void): Promise<void> {
    while (this.fill(scanner, onComment)) {
      await this.send();
      this.block.add(scanner);
    }
    const { ends } = this;
    if (ends?.hasUnstored) await this.write(() => ends.storePieces());
  }

  async send(): Promise<void> {
    const { block, into, unstaged } = this;
    this.block = new Block(this.screen.width);
    if (unstaged > 0 && this.block.width > block.width) {
      this.unstaged = 0;
      await this.write(() => into.appendBlanks(unstaged, this.signal));
    }
    if (block.size > 0) await this.write(() => into.appendCsv(block.content(), block.width, this.signal));
  }

  written(): Promise<void> {
    return this.writing;
  }

  /** Returns true on a row that needs a new block, and false when the scanner runs dry. */
  private fill(scanner: Scanner, onComment: () => void): boolean {
    const { block, screen, ends } = this;
    const isBare = ends && block.width === 2;
    while (!screen.isDone && scanner.next()) {
      if (scanner.isComment) onComment();
      else if (scanner.width > 0 && screen.admits(scanner)) {
        ends?.take(scanner);
        if (block.isFull || scanner.width > block.width) return true;
        if (isBare) this.unstaged++;
        else block.add(scanner);
      }
    }
    return false;
  }

  /** Starts the work once the last is done, and does not wait for it. */
  private async write(work: () => Promise<void>): Promise<void> {
    await this.writing;
    this.writing = work();
    this.writing.catch(() => {});
  }
}

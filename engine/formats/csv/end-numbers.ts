import { sharedInt32 } from '@/engine/parallel/memory';
import { fieldAt, type NumberedEnds, StagingTable } from '@/engine/store/staging';
import type { Store } from '@/engine/store/store';
import { Block, type Cells } from './blocks';
import { BATCH_IDS, IdTable } from './id-table';

const PIECE_EDGES = 2 ** 18;

function joined(pieces: readonly Int32Array[]): Int32Array {
  const whole = sharedInt32(pieces.reduce((length, piece) => length + piece.length, 0));
  for (const [index, piece] of pieces.entries()) whole.set(piece, index * PIECE_EDGES);
  return whole;
}

async function storeIds(store: Store, { text, offsets, count }: IdTable, signal: AbortSignal) {
  const table = new StagingTable(store);
  await table.widen(1);
  const id = { bytes: text, starts: [0], ends: [0], width: 1 };
  for (let node = 0; node < count; ) {
    const block = new Block(1);
    for (; node < count && !block.isFull; node++) {
      id.starts[0] = offsets[node];
      id.ends[0] = offsets[node + 1];
      block.add(id);
    }
    await table.appendCsv(block.content(), 1, signal);
  }
  await store.database.run(`ALTER TABLE ${table.name} RENAME ${fieldAt(0)} TO id`);
  return table.name;
}

/** Numbers the ends of edges as they are read, so that the database sees each id once and joins nothing. */
export class EndNumbers {
  private readonly ids = new IdTable();
  /** The ids that wait to be numbered together, as places in `bytes`. */
  private waiting = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private readonly bounds = new Int32Array(2 * BATCH_IDS);
  private readonly numbers = new Int32Array(BATCH_IDS);
  private readonly pieces: [sources: Int32Array, targets: Int32Array][] = [];
  private sources = new Int32Array(PIECE_EDGES);
  private targets = new Int32Array(PIECE_EDGES);
  private filled = 0;
  private piecesStored = 0;

  private constructor(
    private readonly store: Store,
    private readonly keys: readonly number[],
    private readonly table: string,
  ) {}

  /** `keys` are the columns of the source and the target. */
  static async open(store: Store, keys: readonly number[]): Promise<EndNumbers> {
    const none = new Int32Array(0);
    return new EndNumbers(store, keys, await store.tableFromArrays({ source: none, target: none }));
  }

  /** Takes the ends out of the row, leaving their cells empty. Its bytes must not change afterwards. */
  take({ bytes, starts, ends }: Cells): void {
    if (bytes !== this.bytes || this.waiting === BATCH_IDS) {
      this.numberWaiting();
      this.bytes = bytes;
    }
    for (let end = 0; end < 2; end++) {
      const column = this.keys[end];
      this.bounds[2 * this.waiting] = starts[column];
      this.bounds[2 * this.waiting++ + 1] = ends[column];
      ends[column] = starts[column];
    }
  }

  private numberWaiting(): void {
    const { numbers, waiting } = this;
    this.ids.number(this.bytes, this.bounds.subarray(0, 2 * waiting), numbers);
    this.waiting = 0;
    for (let at = 0; at < waiting; at += 2) {
      this.sources[this.filled] = numbers[at];
      this.targets[this.filled++] = numbers[at + 1];
      if (this.filled < PIECE_EDGES) continue;
      this.pieces.push([this.sources, this.targets]);
      this.sources = new Int32Array(PIECE_EDGES);
      this.targets = new Int32Array(PIECE_EDGES);
      this.filled = 0;
    }
  }

  get hasUnstored(): boolean {
    return this.piecesStored < this.pieces.length;
  }

  /** Gives the database the pieces that are full. Calls must not overlap. */
  async storePieces(): Promise<void> {
    while (this.hasUnstored) await this.store.database.append(this.table, this.pieces[this.piecesStored++]);
  }

  async finish(signal: AbortSignal): Promise<NumberedEnds> {
    this.numberWaiting();
    this.pieces.push([this.sources.subarray(0, this.filled), this.targets.subarray(0, this.filled)]);
    await this.storePieces();
    const [sources, targets] = [0, 1].map((end) => joined(this.pieces.map((piece) => piece[end])));
    const ids = await storeIds(this.store, this.ids, signal);
    return { ids, ends: this.table, nodeCount: this.ids.count, sources, targets };
  }
}

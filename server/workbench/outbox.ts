import { PIECE_BYTES, type Reply } from '@/engine/hosting/remote';
import { pack } from '@/engine/hosting/wire';

export interface Piece {
  bytes: Uint8Array<ArrayBuffer>;
  /** Whether it ends a batch of replies. */
  isLast: boolean;
}

/** Replies come in larger pieces than calls, since `--body` does not bind them. */
const REPLY_PIECE_BYTES = 8 * PIECE_BYTES;

/** Replies wait in the session's own process until the page takes them, so they count towards its memory. */
export class Outbox {
  private replies: Reply[] = [];
  private batch = new Blob([]);
  private wake = () => {};

  put(reply: Reply): void {
    this.replies.push(reply);
    this.wake();
  }

  /** Waits until there is something to take. */
  async take(): Promise<Piece> {
    if (this.batch.size === 0) {
      if (this.replies.length === 0)
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      this.batch = pack(this.replies);
      this.replies = [];
    }
    const piece = this.batch.slice(0, REPLY_PIECE_BYTES);
    this.batch = this.batch.slice(piece.size);
    return { bytes: new Uint8Array(await piece.arrayBuffer()), isLast: this.batch.size === 0 };
  }
}

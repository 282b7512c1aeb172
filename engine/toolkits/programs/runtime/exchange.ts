import type { Team } from '@/engine/parallel/kernel';
import { sharedUint8 } from '@/engine/parallel/memory';

const LANE_BYTES = 2 ** 20;
const SIZE_BYTES = 8;
const PIECE_BYTES = LANE_BYTES - SIZE_BYTES;

/** A lane for each thread. Threads at a barrier cannot hand each other new memory, so it is made first. */
export const createChannel = (threads: number): Uint8Array =>
  sharedUint8(threads > 1 ? threads * LANE_BYTES : 0);

/** Gives every thread the bytes of all, by rank. What does not fit a lane crosses in several rounds. */
function gatherBytes(team: Team, channel: Uint8Array, own: Uint8Array): Uint8Array[] {
  const sizes = new DataView(channel.buffer);
  const pieceStart = (rank: number) => rank * LANE_BYTES + SIZE_BYTES;
  const all: Uint8Array[] = [];
  sizes.setFloat64(team.rank * LANE_BYTES, own.length);
  for (let at = 0; at === 0 || all.some((bytes) => at < bytes.length); at += PIECE_BYTES) {
    channel.set(own.subarray(at, at + PIECE_BYTES), pieceStart(team.rank));
    team.barrier();
    for (let rank = 0; rank < team.size; rank++) {
      all[rank] ??= rank === team.rank ? own : new Uint8Array(sizes.getFloat64(rank * LANE_BYTES));
      const length = Math.min(PIECE_BYTES, all[rank].length - at);
      if (rank === team.rank || length <= 0) continue;
      all[rank].set(channel.subarray(pieceStart(rank), pieceStart(rank) + length), at);
    }
    team.barrier();
  }
  return all;
}

/** Numbers in bulk, and whatever JSON can hold beside them. */
export interface Packet {
  entries?: Float64Array;
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

function toBytes({ entries = new Float64Array(0), ...rest }: Packet): Uint8Array {
  const json = encoder.encode(JSON.stringify(rest));
  const bytes = new Uint8Array(SIZE_BYTES + entries.byteLength + json.length);
  const numbers = new Float64Array(bytes.buffer, 0, 1 + entries.length);
  numbers[0] = entries.length;
  numbers.set(entries, 1);
  bytes.set(json, numbers.byteLength);
  return bytes;
}

function fromBytes(bytes: Uint8Array): Packet {
  const [count] = new Float64Array(bytes.buffer, 0, 1);
  const entries = new Float64Array(bytes.buffer, SIZE_BYTES, count);
  return { ...JSON.parse(decoder.decode(bytes.subarray(SIZE_BYTES + entries.byteLength))), entries };
}

export function gather<Sent extends Packet>(team: Team, channel: Uint8Array, own: Sent): Sent[] {
  if (team.size === 1) return [own];
  const all = gatherBytes(team, channel, toBytes(own));
  return all.map((bytes, rank) => (rank === team.rank ? own : (fromBytes(bytes) as Sent)));
}

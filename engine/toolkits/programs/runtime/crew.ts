import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Team } from '@/engine/parallel/kernel';
import { ENTRY_SIZE, type Log } from '@/engine/toolkits/programs/protocol';
import { parseFault } from '@/engine/toolkits/programs/sandbox/faults';
import type { Sandbox } from '@/engine/toolkits/programs/sandbox/sandbox';
import type { Failure } from '@/engine/toolkits/programs/trace-types';
import { type Division, divide } from './division';
import { type Effects, joinLogs, mergeLogs } from './effects';
import { gather, type Packet } from './exchange';
import { callGuest, checkLog, VertexFault } from './guest';
import type { Plan } from './plan';

const READ_AT_ONCE = 8192;

export function describeFailure(error: InputError, plan?: Plan, superstep?: number): Failure {
  const node = error instanceof VertexFault ? error.vertex : undefined;
  const places = [
    ...(plan && node !== undefined ? [`at vertex ${quoted(String(JSON.parse(plan.ids)[node]))}`] : []),
    ...(superstep === undefined ? [] : [`in superstep ${superstep}`]),
  ];
  const sentence = /[.!?]$/.test(error.message) ? error.message : `${error.message}.`;
  const message = places.length > 0 ? `${sentence} This was ${places.join(' ')}.` : sentence;
  return { message, line: parseFault(message)?.line, node, superstep };
}

/** One thread's sandbox and vertices, and its way of keeping in step with the others. */
export class Crew {
  readonly division: Division;

  constructor(
    readonly plan: Plan,
    readonly team: Team,
    private readonly sandbox: Sandbox,
  ) {
    this.division = divide(plan.partOf, team);
  }

  call(name: string, input: Record<string, unknown>) {
    return callGuest(this.sandbox, name, input);
  }

  /**
   * Every thread does its work and learns all the answers. If any fails they all throw the fault of the
   * first vertex, which is the one that a lone thread would have met.
   */
  together<Answer extends object>(work: () => Answer): Answer[] {
    let own: Packet & { fault?: { message: string; vertex?: number } };
    try {
      own = work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      own = {
        fault: { message: error.message, vertex: error instanceof VertexFault ? error.vertex : undefined },
      };
    }
    const answers = gather(this.team, this.plan.channel, own);
    const last = this.plan.partOf.length;
    const faults = answers.flatMap(({ fault }) => fault ?? []);
    const [first] = faults.sort((a, b) => (a.vertex ?? last) - (b.vertex ?? last));
    if (!first) return answers as Answer[];
    throw first.vertex === undefined
      ? new InputError(first.message)
      : new VertexFault(first.message, first.vertex);
  }

  /** The results of these slots, and of those that the other threads ask for. `kindOf` marks each. */
  results(slots: Int32Array, isLenient: boolean, kindOf: (slot: number) => number = () => 0): Effects {
    const read = () => {
      const logs: Log[] = [];
      for (let from = 0; from < slots.length; from += READ_AT_ONCE) {
        const some = slots.subarray(from, from + READ_AT_ONCE);
        logs.push(checkLog(this.call('read', { slots: some, isLenient }), this.plan));
      }
      const log = joinLogs(logs);
      for (const [turn, slot] of slots.entries()) log.entries[ENTRY_SIZE * turn + 1] = kindOf(slot);
      return log;
    };
    return mergeLogs(this.together(read));
  }
}

/**
 * Pregel's loop (Malewicz et al., 2010), on every thread of the team. The sandbox runs users' code and logs
 * what it asks for. Delivering, combining and aggregating are the host's work, where loops are compiled.
 */
import { InputError } from '@/engine/core/errors';
import type { Team } from '@/engine/parallel/kernel';
import type { Log } from '@/engine/toolkits/programs/protocol';
import type { Ending, SuperstepCounts } from '@/engine/toolkits/programs/trace-types';
import { Crew, describeFailure } from './crew';
import { shareOf } from './division';
import { dataAt, joinLogs, mergeLogs } from './effects';
import { aggregate, edgeChanges } from './folds';
import { checkLog, openGuest, tampered } from './guest';
import { Mailboxes, Postage } from './mailboxes';
import { type Code, type Outcome, type Outline, outlineSchema, type Plan } from './plan';
import { Recorder } from './recorder';

/** No one knows how long a program will run, so progress is half done at this superstep. */
const HALFWAY = 20;

export async function outlineProgram(code: Code, team: Team): Promise<Outline> {
  const sandbox = await openGuest(code, () => team.progress(0));
  const { data } = outlineSchema.safeParse(sandbox.call('describe'));
  if (!data) throw tampered();
  return data;
}

class Supersteps {
  readonly recorder?: Recorder;
  edgeChanges = 0;
  /** The superstep under way, if one is. */
  current?: number;
  private readonly mailboxes: Mailboxes;

  /** Each superstep is added to `history` as it ends. */
  constructor(
    private readonly crew: Crew,
    private readonly history: SuperstepCounts[],
  ) {
    this.mailboxes = new Mailboxes(crew.plan, crew.division);
    this.recorder = crew.plan.window && new Recorder(crew, crew.plan.window);
  }

  /** Gives no ending when a trace's window closes first. */
  run(): Ending | undefined {
    const { crew } = this;
    const { plan, division } = crew;
    const totals = aggregate(mergeLogs([]), plan.outline.folds);
    crew.together(() => crew.call('load', { ...shareOf(plan, division), ...totals }));
    if (plan.partOf.length === 0) return 'halted';
    for (let superstep = 0; superstep < plan.supersteps; superstep++) {
      this.current = superstep;
      const verdict = this.step(superstep);
      this.current = undefined;
      if (verdict === 'recorded') return superstep + 1 === plan.supersteps ? 'limit' : undefined;
      if (verdict) return verdict;
    }
    return 'limit';
  }

  private step(superstep: number): Ending | 'recorded' | undefined {
    const { crew, mailboxes } = this;
    const { outline, isTwoWay } = crew.plan;
    if (crew.together(() => crew.call('open', { superstep })).some(isStopped)) return 'stopped';

    const computed = mailboxes.active;
    const awake: number[] = [];
    const logs = crew.together(() => ({
      ...this.compute(awake),
      active: computed.length,
      awake: awake.length,
    }));
    const postage = new Postage();
    for (const log of logs) postage.add(log);
    const effects = mergeLogs(logs);
    const active = logs.reduce((sum, log) => sum + log.active, 0);
    const { local, remote } = mailboxes.deliver(effects, awake);

    const { rewiring, count } = edgeChanges(effects, crew.division.slotOf, isTwoWay);
    const counts = { activeCount: active, messageCount: local + remote };
    const closing = { ...aggregate(effects, outline.folds), rewiring, ...counts };
    const closed = crew.together(() => crew.call('close', closing));
    this.edgeChanges += count;
    this.history.push({ superstep, active, local, remote, aggregated: JSON.parse(String(closed[0].totals)) });

    const hasRoom = this.recorder?.record(superstep, effects, computed, awake) ?? true;
    if (closed.some(isStopped)) return 'stopped';
    if (local + remote === 0 && logs.every((log) => log.awake === 0)) return 'halted';
    return hasRoom ? undefined : 'recorded';
  }

  private compute(awake: number[]): Log {
    const logs: Log[] = [];
    const postage = new Postage();
    for (const batch of this.mailboxes.batches()) {
      const output = this.crew.call('compute', batch);
      const log = checkLog(output, this.crew.plan);
      postage.add(log);
      logs.push(log);
      const { halted } = output;
      if (!(halted instanceof Uint8Array)) throw tampered();
      for (let turn = 0; turn < batch.slots.length; turn++) if (!halted[turn]) awake.push(batch.slots[turn]);
    }
    return joinLogs(logs);
  }
}

const isStopped = (answer: Record<string, unknown>) => answer.isStopped === true;

function finalValues(crew: Crew) {
  const slots = crew.division.vertices.map((_, slot) => slot);
  const results = crew.results(slots, false);
  if (results.vertices.length !== crew.plan.partOf.length) throw tampered();
  return crew.team.rank === 0 ? Array.from(results.vertices, (_, vertex) => dataAt(results, vertex)) : [];
}

export async function runSupersteps(plan: Plan, team: Team): Promise<Outcome> {
  const history: SuperstepCounts[] = [];
  const report = () => team.progress(history.length / (history.length + HALFWAY));
  const sandbox = await openGuest(plan.code, report);
  const crew = new Crew(plan, team, sandbox);
  const loop = new Supersteps(crew, history);
  const record = { history, frames: loop.recorder?.frames ?? [], show: plan.outline.show };
  try {
    const ending = loop.run();
    const values = plan.window ? undefined : finalValues(crew);
    return { ...record, ending, values, edgeChanges: loop.edgeChanges, printed: sandbox.printed() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const failure = describeFailure(error, plan, loop.current);
    return { ...record, ending: 'failed', failure, edgeChanges: loop.edgeChanges, printed: [] };
  }
}

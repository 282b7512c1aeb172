import { AndMore, Fact, Section } from '@/components/inspector/parts';
import { select } from '@/components/state/selection';
import { Message } from '@/components/ui/message';
import { countOf, formatNumber } from '@/engine/core/words';
import type { NamedMailbox } from '@/workers/session/programs';
import { useMail } from './use-mail';
import { describeData } from './words';

function Letters({ title, way, mailbox }: { title: string; way: string; mailbox: NamedMailbox }) {
  const { letters, count } = mailbox;
  return (
    <section aria-label={title} className="mt-2">
      <h4 className="flex justify-between font-semibold">
        {title}
        <span className="font-normal text-muted">{count ? countOf(count, 'message') : 'Empty'}</span>
      </h4>
      <ul className="-mx-2 max-h-39 overflow-y-auto">
        {letters.map(({ node, label, message }, place) => (
          <li key={place}>
            <button
              type="button"
              onClick={() => select([node])}
              className="flex w-full gap-2 rounded-md px-2 py-0.5 text-left -outline-offset-2 hover:bg-accent-soft"
            >
              <span className="max-w-3/5 shrink-0 truncate">
                <span className="text-muted">{way}</span> {label}
              </span>{' '}
              <span className="ml-auto line-clamp-3 text-right wrap-anywhere tabular-nums">
                {describeData(message)}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <AndMore count={count - letters.length} />
    </section>
  );
}

function stateOf({ active, halted }: { active: boolean; halted: boolean }): string {
  if (!active) return 'Asleep';
  return halted ? 'Computed, then halted' : 'Active';
}

/** One vertex at the superstep that the Program tab shows. */
export default function Mailboxes({ node, superstep }: { node: number; superstep: number }) {
  const { mail, error } = useMail(node, superstep);
  return (
    <div aria-busy={!mail && !error} className="mb-3 border-b pb-3">
      <Section title={`Superstep ${formatNumber(superstep)}`}>
        {error && <Message tone="error">{error}</Message>}
        {!mail && !error && <p className="text-muted">Following its messages…</p>}
        {mail && (
          <>
            <dl>
              <Fact name="Value">{describeData(mail.value)}</Fact>
              <Fact name="State">{stateOf(mail)}</Fact>
            </dl>
            <Letters title="Inbox" way="from" mailbox={mail.inbox} />
            <Letters title="Outbox" way="to" mailbox={mail.outbox} />
          </>
        )}
      </Section>
    </div>
  );
}

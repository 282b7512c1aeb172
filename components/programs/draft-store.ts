import { z } from 'zod';
import { create } from 'zustand';
import type { Arguments } from '@/components/forms/arguments';
import { readPreference, writePreference } from '@/components/state/preferences';
import { whenSourcesChange } from '@/components/state/store';
import { type Code, exampleOf, opOf, STARTERS } from './starters';

const DRAFT_KEY = 'weft.v1.program';
const MOST_EARLIER = 8;

const codeSchema = z.object({ op: z.enum(['program', 'script']), code: z.string() });
const keptSchema = codeSchema.extend({ earlier: z.array(codeSchema) });

interface Draft extends Code {
  /** The other arguments. They name this graph's nodes and columns, so they are not kept. */
  params: Arguments;
  /** Edited code that something else has replaced, latest first. */
  earlier: Code[];
  /** Whether the first of those has only just been replaced. */
  hasJustReplaced?: boolean;
  /** The arguments of the step that the code came from or went into. */
  origin?: Arguments;
}

function remembered(): Draft {
  const [{ op, code }] = STARTERS;
  return { op, code, earlier: [], ...readPreference(DRAFT_KEY, keptSchema), params: {} };
}

/** What is in the editor. It is no part of the recipe, so the browser keeps it. */
export const useDraft = create<Draft>(remembered);

useDraft.subscribe(({ op, code, earlier }, before) => {
  if (code === before.code && earlier === before.earlier) return;
  writePreference(DRAFT_KEY, JSON.stringify({ op, code, earlier }));
});

whenSourcesChange(() => useDraft.setState({ params: {}, origin: undefined }));

export function editCode(code: string): void {
  const old = useDraft.getState();
  if (code === old.code) return;
  // Pasting or undoing may turn a program into a script, which takes other arguments.
  const op = opOf(code) ?? old.op;
  useDraft.setState({
    op,
    code,
    hasJustReplaced: false,
    ...(op !== old.op && { params: {}, origin: undefined }),
  });
}

/** Puts other code in the editor. What the user had written is put aside, and never lost. */
export function replaceDraft({ op, code }: Code, more: Pick<Partial<Draft>, 'params' | 'origin'> = {}): void {
  const old = useDraft.getState();
  const hasJustReplaced = old.code !== code && old.code.trim() !== '' && !exampleOf(old.code);
  const others = old.earlier.filter((kept) => kept.code !== code && kept.code !== old.code);
  const earlier = hasJustReplaced ? [{ op: old.op, code: old.code }, ...others] : others;
  useDraft.setState({
    op,
    code,
    earlier: earlier.slice(0, MOST_EARLIER),
    hasJustReplaced,
    params: op === old.op ? old.params : {},
    origin: undefined,
    ...more,
  });
}

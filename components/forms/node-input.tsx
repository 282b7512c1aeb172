import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { engine } from '@/components/state/engine';
import { showError } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { TextInput } from '@/components/ui/inputs';
import type { NodeChoice } from '@/workers/session/choices';

interface NodeInputProps extends Omit<ComponentProps<'input'>, 'step'> {
  /** What it reads while nothing is being typed. */
  shown: string;
  /** The place of the step whose graph is searched. Left out, the graph on screen. */
  step?: number;
  /** Gives nothing when the box was emptied. */
  onChoose(id: string | undefined): void;
}

interface OffersProps {
  id: string;
  nodes: NodeChoice[];
  active: number;
  onChoose(id: string): void;
}

function Offers({ id, nodes, active, onChoose }: OffersProps) {
  return nodes.map((node, index) => (
    <div
      key={node.id}
      id={`${id}-${index}`}
      role="option"
      tabIndex={-1}
      aria-selected={index === active}
      // Before the box loses focus, which would close the list.
      onMouseDown={(event) => {
        event.preventDefault();
        onChoose(node.id);
      }}
      className="flex cursor-pointer justify-between gap-3 rounded-lg px-2.5 py-1 hover:bg-canvas aria-selected:bg-accent-soft"
    >
      <span className="truncate">{node.label}</span>
      {node.id !== node.label && <span className="max-w-24 truncate text-muted">{node.id}</span>}
    </div>
  ));
}

/** A box that finds a node by its label or id. */
export function NodeInput({ shown, step, onChoose, ...input }: NodeInputProps) {
  const listId = useId();
  const [draft, setDraft] = useState<string>();
  const [active, setActive] = useState(0);
  const text = draft?.trim();
  const { answer } = useAnswer('offerNodes', { text, step });
  const nodes = answer?.nodes ?? [];
  const isOpen = Boolean(text);
  // The form may change while a node is looked up, and an older handler would undo that change.
  const latestOnChoose = useRef(onChoose);
  useLayoutEffect(() => {
    latestOnChoose.current = onChoose;
  });

  function choose(id: string | undefined) {
    setDraft(undefined);
    latestOnChoose.current(id);
  }

  // It asks again, since quick typing is ahead of the list.
  async function commit() {
    if (text === undefined) return;
    const node = (await engine.ask('offerNodes', { text, step })).nodes[active];
    if (node || !text) choose(node?.id);
  }

  function onKeyDown(event: KeyboardEvent) {
    const move = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.key === 'Enter' || event.key === 'Tab') commit().catch(showError);
    if (event.key === 'Escape') setDraft(undefined);
    if (!move || nodes.length === 0) return;
    event.preventDefault();
    setActive((active + move + nodes.length) % nodes.length);
  }

  return (
    <Popover.Root open={isOpen}>
      <Popover.Anchor asChild>
        <TextInput
          placeholder="Name or id"
          {...input}
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={isOpen}
          aria-controls={isOpen ? listId : undefined}
          aria-activedescendant={isOpen && nodes[active] ? `${listId}-${active}` : undefined}
          value={draft ?? shown}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => {
            setDraft(target.value);
            setActive(0);
          }}
          onBlur={() => (text === '' ? choose(undefined) : setDraft(undefined))}
          onKeyDown={onKeyDown}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={listId}
          role="listbox"
          aria-label="Matching nodes"
          align="start"
          sideOffset={4}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="floating w-56 p-1"
        >
          <Offers id={listId} nodes={nodes} active={active} onChoose={choose} />
          {nodes.length === 0 && (
            <p className="px-2.5 py-1 text-muted">
              {answer?.text === text ? 'No node has that in its name or id.' : 'Searching…'}
            </p>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

import { type ReactNode, useId, useState } from 'react';
import { NodeInput } from '@/components/forms/node-input';
import { useAnalysis } from '@/components/state/store';
import { useAnswer } from '@/components/state/use-answer';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Field, TextInput } from '@/components/ui/inputs';
import { Message } from '@/components/ui/message';
import { useTask } from '@/components/ui/use-task';
import { InputError } from '@/engine/core/errors';
import { countOf } from '@/engine/core/words';
import { addEdge, addNode, tagNodes } from './actions';
import { showEditDialog, useEditDialog } from './dialog-store';
import type { Spot } from './pins';

const close = () => showEditDialog(undefined);

interface EditFormProps {
  title: string;
  /** By the words on their buttons. Enter in a field does the last. */
  actions: Record<string, () => Promise<void>>;
  children: ReactNode;
}

function EditForm({ title, actions, children }: EditFormProps) {
  const { isBusy, error, start } = useTask();
  const others = Object.keys(actions);
  const main = others.pop() as string;
  const act = (label: string) => isBusy || start(() => actions[label]().then(close));
  return (
    <Dialog title={title} onClose={close}>
      <form
        className="space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          act(main);
        }}
      >
        {children}
        {error && <Message tone="error">{error}</Message>}
        <div className="flex justify-end gap-2">
          {others.map((label) => (
            <Button key={label} onClick={() => act(label)}>
              {label}
            </Button>
          ))}
          <Button type="submit" variant="primary">
            {main}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

function NewNode({ spot }: { spot?: Spot }) {
  const [id, setId] = useState('');
  return (
    <EditForm title="Add a node" actions={{ Add: () => addNode(id.trim(), spot) }}>
      <Field isNarrow label="Id" help="A name that no other node has.">
        {(links) => <TextInput {...links} value={id} onChange={({ target }) => setId(target.value)} />}
      </Field>
    </EditForm>
  );
}

function End({ label, id, onChoose }: { label: string; id?: string; onChoose(id?: string): void }) {
  const { answer } = useAnswer('chosenNodes', { ids: id === undefined ? [] : [id] });
  const shown = answer?.find((node) => node.id === id)?.label ?? id ?? '';
  return (
    <Field isNarrow label={label} help="A node's name or id.">
      {(links) => (
        <NodeInput
          {...{ ...links, shown, onChoose }}
          // While the list is open, Enter chooses from it and does not send the form.
          onKeyDownCapture={(event) => {
            if (event.key === 'Enter' && event.currentTarget.ariaExpanded === 'true') event.preventDefault();
          }}
        />
      )}
    </Field>
  );
}

function NewEdge(given: { source?: string; target?: string }) {
  const [source, setSource] = useState(given.source);
  const [target, setTarget] = useState(given.target);
  async function add() {
    if (source === undefined || target === undefined) throw new InputError('Choose a node for each end.');
    await addEdge(source, target);
  }
  return (
    <EditForm title="Add an edge" actions={{ Add: add }}>
      <End label="From" id={source} onChoose={setSource} />
      <End label="To" id={target} onChoose={setTarget} />
    </EditForm>
  );
}

function Tag({ nodes }: { nodes: number[] }) {
  const columns = useAnalysis(({ snapshot }) => snapshot.facts.columns.nodes);
  const tags = columns.filter(({ type, origin }) => type === 'boolean' && origin === 'file');
  const [name, setName] = useState('');
  const listId = useId();
  const untag = () => tagNodes(nodes, name.trim(), 'untag');
  const isKnown = tags.some((tag) => tag.name === name.trim());
  return (
    <EditForm
      title={`Tag ${countOf(nodes.length, 'node')}`}
      actions={{
        ...(isKnown && { 'Take the tag off': untag }),
        Tag: () => tagNodes(nodes, name.trim(), 'tag'),
      }}
    >
      <p className="text-muted">A tag is a column of true and false, which can colour or filter the graph.</p>
      <Field isNarrow label="Name" help="A new tag, or one that exists.">
        {(links) => (
          <TextInput {...links} list={listId} value={name} onChange={({ target }) => setName(target.value)} />
        )}
      </Field>
      <datalist id={listId}>
        {tags.map((tag) => (
          <option key={tag.name} value={tag.name} />
        ))}
      </datalist>
    </EditForm>
  );
}

export function EditDialogs() {
  const dialog = useEditDialog();
  if (!dialog) return null;
  if (dialog.kind === 'node') return <NewNode spot={dialog.spot} />;
  return dialog.kind === 'edge' ? <NewEdge {...dialog} /> : <Tag nodes={dialog.nodes} />;
}

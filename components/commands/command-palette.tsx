import { type ReactNode, useRef, useState } from 'react';
import { NodeResults } from '@/components/search/node-results';
import { useStore } from '@/components/state/store';
import { Keys } from '@/components/ui/keys';
import { Palette, PaletteGroup, PaletteItem } from '@/components/ui/palette';
import { rank } from '@/components/ui/ranking';
import { type Command, offeredCommands } from './registry';

/** While searching, so that nodes are never far down. */
const MOST_LISTED = 12;

const FIRST_TOPICS = ['Analysis', 'Selection', 'Open', 'Picture', 'Edit', 'Go to', 'Window'];

const precedence = ({ topic }: Command) =>
  FIRST_TOPICS.includes(topic) ? FIRST_TOPICS.indexOf(topic) : FIRST_TOPICS.length;

function Listed({ commands, onChoose }: { commands: Command[]; onChoose(run: () => void): void }) {
  return [...Map.groupBy(commands, ({ topic }) => topic)].map(([topic, members]) => (
    <PaletteGroup key={topic} heading={topic}>
      {members.map(({ title, sentence, shortcut, obstacle, run }) => (
        <PaletteItem
          key={title}
          value={`${topic} ${title}`}
          disabled={!!obstacle}
          onSelect={() => onChoose(run)}
        >
          <p className="flex justify-between gap-3 font-medium">
            {title}
            {shortcut && <Keys keys={shortcut} />}
          </p>
          <p className="text-muted empty:hidden">{obstacle ?? sentence}</p>
        </PaletteItem>
      ))}
    </PaletteGroup>
  ));
}

export function CommandPalette({ onClose }: { onClose(): void }) {
  const [commands] = useState(() => offeredCommands().sort((a, b) => precedence(a) - precedence(b)));
  const [text, setText] = useState('');
  const hasGraph = useStore((state) => !state.isOnStartPage);
  const chosen = useRef<() => void>(undefined);

  function choose(run: () => void) {
    chosen.current = run;
    onClose();
  }

  const isSearching = text.trim() !== '';
  const found = rank(commands, text).slice(0, isSearching ? MOST_LISTED : undefined);
  const listed = (isClose: boolean): ReactNode => (
    <Listed
      commands={found.filter((match) => match.isClose === isClose).map(({ item }) => item)}
      onChoose={choose}
    />
  );
  return (
    <Palette
      title={hasGraph ? 'Find a node or an action' : 'Find an action'}
      placeholder={hasGraph ? 'Type a name, a question or an action' : 'Type an action or a sample'}
      empty={`Nothing matches. Try ${hasGraph ? 'part of a name, “groups” or “export”' : '“open” or “sample”'}.`}
      search={text}
      onSearch={setText}
      onClose={onClose}
      // Once focus is back where it was, so that a dialog that the command opens returns it there too.
      onClosed={() => chosen.current?.()}
    >
      {listed(true)}
      {hasGraph && isSearching ? (
        <NodeResults text={text} onChoose={choose}>
          {listed(false)}
        </NodeResults>
      ) : (
        listed(false)
      )}
    </Palette>
  );
}

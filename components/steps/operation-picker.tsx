import { useState } from 'react';
import { Palette, PaletteGroup, PaletteItem } from '@/components/ui/palette';
import type { OperationInfo } from '@/engine/operations/describe';
import { CATEGORIES, type Category } from '@/engine/operations/operation';
import type { GraphFacts } from '@/engine/store/graph';
import { findSteps, offeredSteps, whyUnsuitable } from './operations';

interface QuestionsProps {
  offered: OperationInfo[];
  chosen?: Category;
  onChoose(category?: Category): void;
}

function Questions({ offered, chosen, onChoose }: QuestionsProps) {
  const questions = [...new Set(offered.map((info) => info.category))];
  return (
    <div className="flex flex-wrap gap-1.5 border-b px-3 py-2.5">
      {questions.map((category) => (
        <button
          key={category}
          type="button"
          aria-pressed={category === chosen}
          onClick={() => onChoose(category === chosen ? undefined : category)}
          // The list would take Enter for itself.
          onKeyDown={(event) => event.key === 'Enter' && event.stopPropagation()}
          className="h-6 rounded-full border px-2.5 text-xs font-medium text-muted hover:text-ink aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent"
        >
          {CATEGORIES[category]}
        </button>
      ))}
    </div>
  );
}

interface PickerProps {
  facts: GraphFacts;
  onPick(info: OperationInfo): void;
  onClose(): void;
}

export function OperationPicker({ facts, onPick, onClose }: PickerProps) {
  const [search, setSearch] = useState('');
  const [question, setQuestion] = useState<Category>();
  const isSearching = search.trim() !== '';
  const offered = offeredSteps(facts, search);
  const found = findSteps(search, offered).filter(
    ({ category }) => isSearching || category === (question ?? category),
  );
  return (
    <Palette
      title="Add a step"
      placeholder="What do you want to know?"
      empty="No step matches. Try “important”, “groups” or “split”."
      search={search}
      onSearch={setSearch}
      onClose={onClose}
      filters={!isSearching && <Questions offered={offered} chosen={question} onChoose={setQuestion} />}
    >
      {[...Map.groupBy(found, (info) => info.category)].map(([category, infos]) => (
        <PaletteGroup key={category} heading={CATEGORIES[category]}>
          {infos.map((info) => {
            const reason = whyUnsuitable(info, facts);
            return (
              <PaletteItem key={info.id} value={info.id} disabled={!!reason} onSelect={() => onPick(info)}>
                <p className="font-semibold">{info.title}</p>
                <p className={reason ? 'text-warning' : 'text-muted'}>{reason ?? info.sentence}</p>
              </PaletteItem>
            );
          })}
        </PaletteGroup>
      ))}
    </Palette>
  );
}

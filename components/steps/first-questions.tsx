import { Boxes, Route, Star, Waypoints } from 'lucide-react';
import { showError, useAnalysis } from '@/components/state/store';
import { addStep, focusCard } from './actions';
import { knownInfo, whyUnsuitable } from './operations';

const QUESTIONS = [
  { question: 'Who matters most?', Icon: Star, info: knownInfo('pagerank') },
  { question: 'Which groups form?', Icon: Boxes, info: knownInfo('leiden') },
  { question: 'Who are the brokers?', Icon: Waypoints, info: knownInfo('betweenness') },
  { question: 'How are two nodes linked?', Icon: Route, info: knownInfo('shortest_path') },
];

/** For someone who has a graph, and has not heard of any algorithm. */
export function FirstQuestions() {
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  const place = useAnalysis(({ recipe }) => recipe.steps.length);
  const answerable = QUESTIONS.filter(({ info }) => !whyUnsuitable(info, facts));
  if (facts.nodeCount === 0) return null;
  return (
    <section aria-label="First questions" className="space-y-1.5 pt-3">
      <h3 className="eyebrow">Start with a question</h3>
      {answerable.map(({ question, Icon, info }) => (
        <button
          key={info.id}
          type="button"
          title={`${info.title}: ${info.sentence}`}
          onClick={() => addStep(info).then(() => focusCard(place), showError)}
          className="flex w-full items-center gap-2.5 rounded-lg border px-3 py-2 text-left font-medium hover:border-accent hover:bg-accent-soft"
        >
          <Icon size={15} aria-hidden className="shrink-0 text-accent" />
          {question}
        </button>
      ))}
    </section>
  );
}

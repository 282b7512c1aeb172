import { Boxes, Route, Star, Waypoints } from 'lucide-react';
import { showError, useAnalysis } from '@/components/state/store';
import { addStep } from './actions';
import { focusCard } from './cards';
import { knownInfo, whyUnsuitable } from './operations';

const QUESTIONS = [
  { question: 'Who matters most?', Icon: Star, info: knownInfo('pagerank') },
  { question: 'Which groups form?', Icon: Boxes, info: knownInfo('leiden') },
  { question: 'Who are the brokers?', Icon: Waypoints, info: knownInfo('betweenness') },
  { question: 'How are two nodes linked?', Icon: Route, info: knownInfo('shortest_path') },
];

/** For someone who has not heard of any algorithm. The questions stay until a step comes from elsewhere. */
export function FirstQuestions() {
  const facts = useAnalysis(({ snapshot }) => snapshot.facts);
  const { sources, steps } = useAnalysis(({ recipe }) => recipe);
  // Without a file, the first step makes the graph.
  const asked = steps.slice(sources.length ? 0 : 1).map(({ op }) => op);
  const isBeginning = asked.every((op) => QUESTIONS.some(({ info }) => info.id === op));
  const answerable = QUESTIONS.filter(({ info }) => !asked.includes(info.id) && !whyUnsuitable(info, facts));
  if (facts.nodeCount === 0 || !isBeginning || answerable.length === 0 || sources[0]?.sample) return null;
  return (
    <section aria-label="First questions" className="space-y-1.5 pt-3">
      <h3 className="eyebrow">{asked.length ? 'Ask another' : 'Start with a question'}</h3>
      {answerable.map(({ question, Icon, info }) => (
        <button
          key={info.id}
          type="button"
          title={`${info.title}: ${info.sentence}`}
          onClick={() => addStep(info).then(() => focusCard(steps.length), showError)}
          className="flex w-full items-center gap-2.5 rounded-lg border px-3 py-1.5 text-left font-medium hover:border-accent hover:bg-accent-soft"
        >
          <Icon size={15} aria-hidden className="shrink-0 text-accent" />
          {question}
        </button>
      ))}
    </section>
  );
}

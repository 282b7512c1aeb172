import { useEffect } from 'react';
import { isUnfinished, useStore } from '@/components/state/store';
import { announce } from '@/components/ui/announcer';
import { titleOfStep } from './operations';

/** Has each new finding read out once. A failure is an alert, which is read by itself. */
export function useResultAnnouncements(): void {
  useEffect(() => {
    let told: string[] = [];
    return useStore.subscribe(({ outcomes }, before) => {
      if (outcomes === before.outcomes) return;
      // Midway through a run, findings that have not changed are missing for a moment.
      if ([...outcomes.values()].some(isUnfinished)) return;
      const findings = [...outcomes].flatMap(([step, outcome]) =>
        outcome.status === 'done' ? [`${titleOfStep(step)}. ${outcome.finding}.`] : [],
      );
      const news = findings.filter((finding) => !told.includes(finding));
      told = findings;
      if (news.length > 0) announce(news.join(' '));
    });
  }, []);
}

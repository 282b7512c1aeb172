import { create } from 'zustand';
import { useStore } from '@/components/state/store';
import type { Recipe } from '@/engine/recipe/recipe';

/** The step whose card is open. With its sources, so that it closes when another analysis is opened. */
export const useOpenCard = create<{ index?: number; sources?: Recipe['sources'] }>(() => ({}));

export function openCard(index?: number): void {
  useOpenCard.setState({ index, sources: useStore.getState().recipe?.sources });
}

/** Cards are drawn by place, so focus has to be sent after a step. Past the last it goes to "Add a step". */
export function focusCard(index: number): void {
  // Once the cards are drawn again.
  setTimeout(() => {
    const stops = document.querySelectorAll<HTMLElement>('[data-step-stop]');
    stops[Math.min(index, stops.length - 1)]?.focus();
  });
}

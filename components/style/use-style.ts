import { useAnalysis } from '@/components/state/store';
import { resolveStyle, type Style } from '@/engine/scene/style';

/** The column that each channel shows now. */
export function useStyle(): Style {
  const { facts, styled } = useAnalysis(({ snapshot }) => snapshot);
  const choices = useAnalysis(({ recipe }) => recipe.view.style);
  return resolveStyle(facts, styled, choices);
}

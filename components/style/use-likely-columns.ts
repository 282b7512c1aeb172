import { useAnalysis } from '@/components/state/store';
import { type LikelyColumns, likelyColumns } from '@/engine/scene/chart';
import { useStyle } from './use-style';

/** The node columns that a chart or an example is most likely to be about. */
export function useLikelyColumns(): LikelyColumns {
  const { facts, styled } = useAnalysis(({ snapshot }) => snapshot);
  return likelyColumns(facts, styled, useStyle());
}

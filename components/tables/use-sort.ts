import { useState } from 'react';
import { useAnalysis } from '@/components/state/store';
import { useStyle } from '@/components/style/use-style';
import type { Side } from '@/engine/store/columns';
import type { Sort } from '@/engine/store/order';

/** The user's order of a table, or until there is one, the order that the picture suggests. */
export function useSort(side: Side, columns: readonly { name: string }[]) {
  const [chosen, setSort] = useState<Sort>();
  const styled = useAnalysis(({ snapshot }) => snapshot.styled);
  const { size } = useStyle();
  const shade = styled.findLast(({ on, show }) => on === 'nodes' && show === 'shade');
  const largestFirst = size && { column: size.name, descending: true };
  // A shade such as a distance goes from its least, so that the nodes without one come last.
  const nearestFirst = shade && { column: shade.name, descending: false };
  const options = side === 'nodes' ? [chosen, largestFirst, nearestFirst] : [chosen];
  const sort = options.find((option) => columns.some(({ name }) => name === option?.column)) ?? undefined;
  return { sort, setSort };
}

import { openSideTab } from '@/components/shell/side-store';
import { Button } from '@/components/ui/button';
import type { Step } from '@/engine/recipe/recipe';
import { filterIn } from './actions';
import { describeFilter } from './describe';

/** Whether the Filter tab edits this step better than a form could. */
export const isColumnFilter = (step: Step): boolean => filterIn(step)?.column !== undefined;

/** For a step's card. */
export function FilterSummary({ step, isOpen }: { step: Step; isOpen: boolean }) {
  return (
    <>
      <p className="line-clamp-2 wrap-anywhere">{describeFilter(filterIn(step) ?? {})}</p>
      {isOpen && (
        <Button variant="link" onClick={() => openSideTab('Filter')}>
          Change it in the Filter tab
        </Button>
      )}
    </>
  );
}

import { EDGE_BUDGETS, type Scene } from '@/engine/scene/scene';

/** A still frame may take this long, since edges are hidden while a slow picture moves. */
const AFFORDABLE_MS = 300;
/** Far enough above `AFFORDABLE_MS` that noise does not undo a raise. */
const TOO_SLOW_MS = 900;

type Drawn = Pick<Scene, 'edgeBudget' | 'drawnEdgeCount' | 'edgeCount' | 'isBudgetPinned'>;

export const isTunable = (drawn: Drawn): boolean =>
  !drawn.isBudgetPinned && drawn.edgeCount > EDGE_BUDGETS[0];

/** Chooses how many edges one graph gets on this machine. Once it has lowered the budget it never raises it. */
export class BudgetTuner {
  private hasLowered = false;

  /** The budget to change to after a frame that took `ms`, if any. */
  next(drawn: Drawn, ms: number): number | undefined {
    if (!isTunable(drawn)) return undefined;
    const { edgeBudget, drawnEdgeCount, edgeCount } = drawn;
    // Charging the whole frame to the edges overrates them, so a raise is safe.
    const predicted = (drawnEdgeCount * AFFORDABLE_MS) / ms;
    // Much of a frame goes on nodes, so with time to spare the next budget is worth a try.
    const following = EDGE_BUDGETS.find((budget) => budget > edgeBudget) ?? 0;
    const affordable = Math.max(predicted, ms < 0.7 * AFFORDABLE_MS ? following : 0);
    const best =
      EDGE_BUDGETS.findLast((budget) => Math.min(budget, edgeCount) <= affordable) ?? EDGE_BUDGETS[0];
    if (ms > TOO_SLOW_MS && best < edgeBudget) {
      this.hasLowered = true;
      return best;
    }
    return !this.hasLowered && drawnEdgeCount < edgeCount && best > edgeBudget ? best : undefined;
  }
}

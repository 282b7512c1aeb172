import { type Trial, timeTrial } from '@/engine/recipe/trial';
import { readIds } from '@/engine/store/rows';
import { findNodes } from '@/engine/store/search';
import { chart, nodesInChart } from './charts/chart';
import { chosenNodes, offerNodes, startingNodes } from './choices';
import type { Current } from './current';
import { documentFile } from './document';
import { edgesJoining, nameEdge, withNeighbours } from './editing';
import { dotText, exportFile } from './export';
import { categories, columnProfile, timeColumns } from './filters';
import { heatMap } from './heat-map';
import { inspectNode, leaders, nameNodes, search } from './nodes';
import { beginOutput, nextPiece, report } from './output';
import { recordProgram, stopProgram, stopWatching, tryScript, watchVertex } from './programs';
import { resultChart } from './result-chart';
import { nodesInRow, resultCsv, resultPage } from './results';
import { route } from './routes';
import { noteSelection } from './selection';
import { nodesInResult, runSql, stopSql } from './sql';
import { streamFrame, streamFrames } from './stream';
import { summariseNodes } from './summary';
import { headerBars, nodesInBars, nodesInRange, positionOf, selectedCount, tablePage } from './tables';

/** What the page can ask about the open analysis. Each takes and gives plain data. */
export const queries = {
  idsOf: ({ analysis }: Current, nodes: number[]) => readIds(analysis.graph, nodes),
  nodesWithIds: ({ analysis }: Current, ids: string[]) => findNodes(analysis.graph, ids),
  stopLayout: ({ builder }: Current, _: undefined) => builder.layouts.stop(),
  timeStep: ({ analysis, pool }: Current, trial: Trial) => timeTrial(analysis.graph, pool, trial),
  nameNodes,
  nameEdge,
  edgesJoining,
  withNeighbours,
  summariseNodes,
  inspectNode,
  leaders,
  search,
  offerNodes,
  chosenNodes,
  startingNodes,
  resultPage,
  resultCsv,
  resultChart,
  nodesInRow,
  heatMap,
  streamFrames,
  streamFrame,
  route,
  tablePage,
  positionOf,
  columnProfile,
  categories,
  timeColumns,
  noteSelection,
  selectedCount,
  nodesInRange,
  headerBars,
  nodesInBars,
  runSql,
  stopSql,
  nodesInResult,
  recordProgram,
  tryScript,
  stopProgram,
  watchVertex,
  stopWatching,
  chart,
  nodesInChart,
  exportFile,
  documentFile,
  dotText,
  report,
  beginOutput,
  nextPiece,
};

export type Queries = typeof queries;
export type Question<Name extends keyof Queries> = Parameters<Queries[Name]>[1];
export type Answer<Name extends keyof Queries> = Awaited<ReturnType<Queries[Name]>>;

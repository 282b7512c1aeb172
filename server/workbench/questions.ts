/** The shape of each question that a page may ask. Numbers and sides go into SQL as they are, so they must be such. */
import { z } from 'zod';
import { styleSchema } from '@/engine/scene/style-schema';
import { viewSchema } from '@/engine/scene/view';
import type { Queries, Question } from '@/workers/session/queries';

const number = z.number();
const text = z.string();
const numbers = z.array(number).readonly();
const texts = z.array(text);
const nothing = z.null().optional();
const side = z.enum(['nodes', 'edges']);
const params = z.record(text, z.unknown());
const sort = z.object({ column: text, descending: z.boolean() }).optional();
const named = z.object({ name: text });

const styled = z.object({ style: styleSchema });
const forStep = z.object({ step: number.optional() });
const result = z.object({ key: number });
const table = z.object({ side, sort });
const header = z.object({ side, name: text });
const columnBefore = z.object({ step: number, on: side, column: text });
const page = { start: number, count: number };
const range = { first: number, last: number };
const span = z.tuple([number, number]);
const end = z.union([number, text]);
const chart = z.object({ kind: text, on: side, x: named, y: named, group: named.optional() });
const traced = z.object({
  params,
  window: z.object({
    from: number,
    count: number,
    nodes: z.instanceof(Int32Array<ArrayBufferLike>).optional(),
    watch: number.optional(),
  }),
});

export const litSchema = z
  .object({ title: text, nodes: numbers.optional(), edges: numbers.optional() })
  .optional();

const schemas = {
  idsOf: numbers,
  // A short row of a previewed table has no cell.
  nodesWithIds: z.array(text.optional()),
  stopLayout: nothing,
  nameNodes: styled.extend({ nodes: numbers }),
  nameEdge: forStep.extend({ edge: number }),
  edgesJoining: numbers,
  withNeighbours: numbers,
  summariseNodes: numbers,
  inspectNode: styled.extend({ node: number }),
  leaders: styled,
  search: styled.extend({ text }),
  offerNodes: forStep.extend({ text: text.optional() }),
  chosenNodes: forStep.extend({ ids: texts }),
  startingNodes: numbers,
  resultPage: result.extend({ sort, ...page }),
  resultCsv: result.extend({ sort }),
  resultChart: styled.extend({ key: number, chart: z.object({ kind: text }) }),
  nodesInRow: z.array(z.unknown()),
  heatMap: number,
  streamFrames: styled.extend({ key: number }),
  streamFrame: result.extend({ frame: number }),
  route: z.object({ source: end, target: end, length: text.optional() }),
  tablePage: table.extend({ style: styleSchema, ...page }),
  positionOf: z.object({ sort, node: number }),
  columnProfile: columnBefore.extend({ place: z.enum(['panel', 'timeline']) }),
  categories: columnBefore.extend({ search: text, ticked: texts }),
  timeColumns: nothing,
  noteSelection: z.instanceof(Int32Array<ArrayBufferLike>),
  selectedCount: z.object({ side }),
  nodesInRange: table.extend(range),
  headerBars: header,
  nodesInBars: header.extend(range),
  runSql: z.object({ query: text, limit: number }),
  stopSql: nothing,
  nodesInResult: result.extend({ columns: texts }),
  recordProgram: traced,
  tryScript: params,
  stopProgram: nothing,
  watchVertex: traced,
  stopWatching: nothing,
  chart: styled.extend({ chart }),
  nodesInChart: z.object({
    chart,
    part: z.union([
      z.object({ bars: span }),
      z.object({ x: span, y: span.optional() }),
      z.object({ places: z.array(span) }),
    ]),
  }),
  exportFile: z.object({ name: text, view: viewSchema, clusterBy: text.optional() }),
  documentFile: z.object({
    format: z.enum(['svg', 'html']),
    title: text.optional(),
    view: viewSchema,
    lit: litSchema,
  }),
  dotText: viewSchema,
};

/** These serve `weft run --browser` and the benchmarks, which always work in the tab. */
type Unoffered = 'timeStep' | 'report' | 'beginOutput' | 'nextPiece';

/** The compiler insists on a schema for every other question, which lets all that the page can ask through. */
export const QUESTIONS: {
  [Name in Exclude<keyof Queries, Unoffered>]: Question<Name> extends z.input<(typeof schemas)[Name]>
    ? z.ZodType
    : never;
} = schemas;

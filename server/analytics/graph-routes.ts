import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { type Route, route } from '@/server/api/route';
import { errorFields, NO_ERROR, outcomeSchema, started, startedSchema } from '@/server/api/wire';
import type { GraphRecord, Graphs, Load } from './graphs';
import type { LoadQuery } from './loading/from-sql';
import { sqlOf } from './loading/query-text';
import { type LoadRequest, loadRequest, type SqlLoadRequest, sqlLoadRequest } from './requests';

const graphSchema = z.object({
  graph_id: z.int(),
  number_of_vertices: z.int(),
  number_of_edges: z.int(),
  memory_usage: z.int(),
  memory_per_vertex: z.int(),
  memory_per_edge: z.int(),
});

const loadingSchema = startedSchema.extend({ graph_id: z.int() });

function describeGraph({ id, size }: GraphRecord): z.input<typeof graphSchema> {
  const { vertices = 0, edges = 0, vertexBytes = 0, edgeBytes = 0 } = size ?? {};
  return {
    graph_id: id,
    number_of_vertices: vertices,
    number_of_edges: edges,
    memory_usage: vertexBytes + edgeBytes,
    memory_per_vertex: vertices && Math.round(vertexBytes / vertices),
    memory_per_edge: edges && Math.round(edgeBytes / edges),
  };
}

function loaderFor(request: LoadRequest): 'loadFile' | 'loadCollections' {
  const hasCollections = request.vertex_collections.length + request.edge_collections.length > 0;
  if (hasCollections === (request.graph_name !== ''))
    throw new InputError('Give either "graph_name", or "vertex_collections" and "edge_collections".');
  return hasCollections ? 'loadCollections' : 'loadFile';
}

function queriesOf({ vertex_query, edge_query, phases }: SqlLoadRequest): LoadQuery[] {
  const queries: LoadQuery[] = [];
  if (vertex_query)
    queries.push({ title: 'The vertex query', sql: sqlOf({ query: vertex_query }), gives: 'vertices' });
  if (edge_query)
    queries.push({ title: 'The edge query', sql: sqlOf({ query: edge_query }), gives: 'edges' });
  for (const [phase, listed] of phases.entries()) {
    for (const [at, query] of listed.queries.entries())
      queries.push({ title: `Query ${at + 1} of phase ${phase + 1}`, sql: sqlOf(query) });
  }
  if (queries.length > 0) return queries;
  throw new InputError('Give SQL in "vertex_query" and "edge_query", or in "phases".');
}

export function graphRoutes(graphs: Graphs): Route[] {
  function startLoading(load: Load): z.input<typeof loadingSchema> {
    const { graph, job } = graphs.load(load);
    return { ...started(job), graph_id: graph.id };
  }

  return [
    route({
      method: 'POST',
      path: '/v1/loaddata',
      summary: 'Load a graph from collections, or from a graph file.',
      body: loadRequest,
      reply: loadingSchema,
      handle({ body }) {
        const loader = loaderFor(body);
        return startLoading((engine, job) => engine.call(loader, body, job));
      },
    }),
    route({
      method: 'POST',
      path: '/v1/loaddataaql',
      summary: 'Load a graph from queries over the collections. They are SQL, not AQL.',
      body: sqlLoadRequest,
      reply: loadingSchema,
      handle({ body }) {
        const request = { ...body, queries: queriesOf(body) };
        return startLoading((engine, job) => engine.call('loadQueries', request, job));
      },
    }),
    route({
      method: 'GET',
      path: '/v1/graphs',
      summary: 'List the graphs.',
      reply: z.array(graphSchema),
      handle: () => graphs.list().map(describeGraph),
    }),
    route({
      method: 'GET',
      path: '/v1/graphs/:id',
      summary: "Read a graph's size.",
      reply: z.object({ ...errorFields, graph: graphSchema }),
      handle: ({ params }) => ({ ...NO_ERROR, graph: describeGraph(graphs.get(params.id)) }),
    }),
    route({
      method: 'DELETE',
      path: '/v1/graphs/:id',
      summary: 'Drop a graph. Its unfinished jobs fail, and the results of the others stay.',
      reply: outcomeSchema.extend({ graph_id: z.int(), deleted: z.boolean() }),
      handle({ params }) {
        const { id, engine } = graphs.get(params.id);
        engine.stop();
        return { graph_id: id, deleted: true, error: false, ...NO_ERROR };
      },
    }),
  ];
}

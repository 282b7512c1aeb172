import type { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { type Route, route } from '@/server/api/route';
import type { Services } from '@/server/api/services';
import { ApiError, started, startedSchema } from '@/server/api/wire';
import type { GraphEngine, Graphs } from './graphs';
import * as requests from './requests';
import type { Compute, Results } from './results';

const COMPONENT_TYPES = ['WCC', 'SCC'];

interface Algorithm<Body extends z.ZodType<{ graph_id: number }>> {
  path: string;
  compType: string;
  summary: string;
  body: Body;
  run(engine: GraphEngine, body: z.output<Body>, job: Job): ReturnType<Compute>;
}

/** Python's memory counts towards the server's limit, and passing that costs only the job. */
async function runPython({ engines }: Services, engine: GraphEngine, body: requests.PythonRequest, job: Job) {
  const tooLarge = new AbortController();
  engine.onEvent = (bytes) => {
    try {
      engines.setAside(tooLarge, bytes as number);
    } catch (error) {
      tooLarge.abort(error);
    }
  };
  try {
    return await engine.call('python', body, {
      ...job,
      signal: AbortSignal.any([job.signal, tooLarge.signal]),
    });
  } catch (error) {
    throw tooLarge.signal.reason ?? error;
  } finally {
    engine.onEvent = undefined;
    engines.release(tooLarge);
  }
}

export function algorithmRoutes(services: Services, graphs: Graphs, results: Results): Route[] {
  function algorithm<Body extends z.ZodType<{ graph_id: number }>>({
    compType,
    run,
    ...declared
  }: Algorithm<Body>): Route {
    return route({
      ...declared,
      method: 'POST',
      reply: startedSchema,
      handle: ({ body }) =>
        started(
          results.compute(graphs.loaded(body.graph_id), { compType }, (engine, job) =>
            run(engine, body, job),
          ),
        ),
    });
  }

  return [
    algorithm({
      path: '/v1/wcc',
      compType: 'WCC',
      summary: 'Weakly connected components.',
      body: requests.graphRequest,
      run: (engine, body, job) => engine.call('wcc', body, job),
    }),
    algorithm({
      path: '/v1/scc',
      compType: 'SCC',
      summary: 'Strongly connected components.',
      body: requests.graphRequest,
      run: (engine, body, job) => engine.call('scc', body, job),
    }),
    algorithm({
      path: '/v1/pagerank',
      compType: 'pagerank',
      summary: 'PageRank.',
      body: requests.rankRequest,
      run: (engine, body, job) => engine.call('pagerank', body, job),
    }),
    algorithm({
      path: '/v1/irank',
      compType: 'irank',
      summary: 'PageRank in which every collection has an equal say.',
      body: requests.rankRequest,
      run: (engine, body, job) => engine.call('irank', body, job),
    }),
    algorithm({
      path: '/v1/linerank',
      compType: 'linerank',
      summary: 'LineRank: a random walk over the edges.',
      body: requests.walkRequest,
      run: (engine, body, job) => engine.call('linerank', body, job),
    }),
    algorithm({
      path: '/v1/labelpropagation',
      compType: 'Label Propagation',
      summary: 'Communities by label propagation.',
      body: requests.labelRequest,
      run: (engine, body, job) => engine.call('labelpropagation', body, job),
    }),
    algorithm({
      path: '/v1/attributepropagation',
      compType: 'Attribute Propagation',
      summary: 'The labels that reach each vertex.',
      body: requests.attributeRequest,
      run: (engine, body, job) => engine.call('attributepropagation', body, job),
    }),
    algorithm({
      path: '/v1/betweennesscentrality',
      compType: 'Betweenness Centrality',
      summary: 'Betweenness, exact or from a sample.',
      body: requests.betweennessRequest,
      run: (engine, body, job) => engine.call('betweennesscentrality', body, job),
    }),
    algorithm({
      path: '/v1/effectivecloseness',
      compType: 'Effective Closeness',
      summary: 'Closeness, estimated on a large graph.',
      body: requests.closenessRequest,
      run: (engine, body, job) => engine.call('effectivecloseness', body, job),
    }),
    algorithm({
      path: '/v1/single_source_shortest_path',
      compType: 'Single Source Shortest Path',
      summary: 'Hops from one vertex, or -1 without a path.',
      body: requests.pathRequest,
      run: (engine, body, job) => engine.call('shortestPaths', body, job),
    }),
    route({
      method: 'POST',
      path: '/v1/aggregatecomponents',
      summary: "Count an attribute's values in each component.",
      body: requests.aggregationRequest,
      reply: startedSchema,
      handle({ body }) {
        const graph = graphs.loaded(body.graph_id);
        const source = services.jobs.get(body.job_id);
        if (!COMPONENT_TYPES.includes(source.request.compType) || source.request.graphId !== graph.id)
          throw new InputError(`Job ${source.id} is not a wcc or scc job on graph ${graph.id}.`);
        const request = { components: results.of(source), attribute: body.aggregation_attribute };
        const about = { compType: 'ComponentsAggregation', sourceJob: source.id };
        return started(
          results.compute(graph, about, (engine, job) => engine.call('aggregatecomponents', request, job)),
        );
      },
    }),
    route({
      method: 'POST',
      path: '/v1/python',
      summary: 'Run a function on the graph in NetworkX. It needs --allow-python.',
      body: requests.pythonRequest,
      reply: startedSchema,
      handle({ body }) {
        if (!services.allowPython)
          throw new ApiError(403, 'This server runs no Python. Start it with --allow-python.');
        const compute: Compute = (engine, job) => runPython(services, engine, body, job);
        return started(results.compute(graphs.loaded(body.graph_id), { compType: 'Custom' }, compute));
      },
    }),
  ];
}

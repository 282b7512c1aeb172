import type { Route } from '@/server/api/route';
import type { Services } from '@/server/api/services';
import { algorithmRoutes } from './algorithm-routes';
import { graphRoutes } from './graph-routes';
import { Graphs } from './graphs';
import { Results } from './results';
import { storeRoute } from './store-route';

/** The routes of ArangoDB's Graph Analytics Engine that load, compute and store. */
export function analyticsRoutes(services: Services): Route[] {
  const graphs = new Graphs(services);
  const results = new Results(services);
  return [
    ...graphRoutes(graphs),
    ...algorithmRoutes(services, graphs, results),
    storeRoute(services, results),
  ];
}

import { analyticsRoutes } from '@/server/analytics/routes';
import { recipeRoutes } from '@/server/recipes/routes';
import { workbenchRoutes } from '@/server/workbench/routes';
import { jobRoutes } from './job-routes';
import { platformRoutes } from './platform-routes';
import type { Route } from './route';
import { serverRoutes } from './server-routes';
import type { Services } from './services';

export function allRoutes(services: Services): Route[] {
  return [
    // Each area keeps its own state, for as long as the server runs.
    ...serverRoutes(),
    ...platformRoutes(services),
    ...jobRoutes(services),
    ...analyticsRoutes(services),
    ...recipeRoutes(services),
    ...workbenchRoutes(services),
  ];
}

import type { EngineContext } from './protocol';

/** Each kind of engine process, as a module whose `open` returns an object of `Method`s. */
export const ENGINE_KINDS = {
  graph: () => import('@/server/analytics/engine'),
  store: () => import('@/server/analytics/storing/engine'),
  recipe: () => import('@/server/recipes/engine'),
  session: () => import('@/server/workbench/engine'),
} satisfies Record<string, () => Promise<{ open(context: EngineContext): object }>>;

export type EngineKind = keyof typeof ENGINE_KINDS;

export type MethodsOf<Kind extends EngineKind> = Awaited<
  ReturnType<Awaited<ReturnType<(typeof ENGINE_KINDS)[Kind]>>['open']>
>;

import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { newRecipe, parseRecipe, type Source } from '@/engine/recipe/recipe';
import { viewSchema } from '@/engine/scene/view';
import type { Queries } from '@/workers/session/queries';
import type { RunRequest, SceneRequest, Session } from '@/workers/session/session';
import { litSchema, QUESTIONS } from './questions';
import type { SessionFiles } from './session-files';

type Method = (args: unknown[], tell: (...event: unknown[]) => void) => unknown;

const MAX_PATHS = 1000;

const runSchema = z.strictObject({
  recipe: z.unknown(),
  stopAtFailure: z.boolean().optional(),
  insisted: z.array(z.int()).optional(),
  quietMs: z.number().optional(),
});

const sceneSchema = z.strictObject({
  view: viewSchema,
  edgeBudget: z.number().optional(),
  lit: litSchema,
  lent: z.object({ title: z.string() }).optional(),
});

/** Gives the value as it came, since a schema names only the fields that need a check. */
function checked<Value>(schema: z.ZodType, value: unknown): Value {
  const [issue] = schema.safeParse(value).error?.issues ?? [];
  if (!issue) return value as Value;
  const place = issue.path.length > 0 ? ` at ${issue.path.join('.')}` : '';
  throw new InputError(`The server cannot use this request${place}: ${issue.message}.`);
}

/** All that a page can call. Whatever it sends is checked here. */
export function callsOf(session: Session, files: SessionFiles): Map<string, Method> {
  const methods: Record<string, Method> = {
    run([given], tell) {
      const request = checked<RunRequest>(runSchema, given);
      return session.run({ ...request, recipe: parseRecipe(request.recipe), files: files.sent }, tell);
    },
    tryOut: ([recipe]) => session.tryOut({ recipe: parseRecipe(recipe), files: files.sent }),
    cancel: () => session.cancel(),
    scene: ([request], tell) => session.scene(checked<SceneRequest>(sceneSchema, request), tell),
    ask([given, question]) {
      const name = checked<keyof typeof QUESTIONS & keyof Queries>(z.enum(Object.keys(QUESTIONS)), given);
      return session.ask(name, checked(QUESTIONS[name], question));
    },
    preview: ([sources]) => session.preview(newRecipe({ sources: sources as Source[] }).sources, files.sent),
    bundle: ([recipe]) => session.bundle(parseRecipe(recipe), files.sent),
    keep: ([file]) => files.keep(checked(z.instanceof(Blob), file)),
    identify: ([paths]) => files.identify(checked(z.array(z.string()).max(MAX_PATHS), paths)),
    parcelAt: ([path]) => files.parcelAt(checked(z.string(), path)),
  };
  return new Map(Object.entries(methods));
}

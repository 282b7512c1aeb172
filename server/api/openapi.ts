import { z } from 'zod';
import { version } from '@/package.json';
import { type Route, route } from './route';
import { outcomeSchema } from './wire';

const PARAMETER = /:(\w+)/g;
const SHARED = '#/components/schemas/';

const jsonSchema = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });

/** The schemas that operations refer to. */
class Components {
  readonly schemas: Record<string, object> = {};

  /** A recursive schema refers to its own `$defs`, which in a larger document must move to the top. */
  add(name: string, schema: z.ZodType) {
    const text = JSON.stringify(jsonSchema(schema)).replaceAll('"#/$defs/', `"${SHARED}${name}`);
    const { $schema: _, $defs = {}, ...own } = JSON.parse(text);
    this.schemas[name] = own;
    for (const key in $defs) this.schemas[name + key] = $defs[key];
    return { 'application/json': { schema: { $ref: SHARED + name } } };
  }
}

function parametersOf({ path, query }: Route): object[] {
  const inPath = Array.from(path.matchAll(PARAMETER), ([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const { properties = {}, required = [] } = jsonSchema(query ?? z.object());
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    schema,
  }));
  return [...inPath, ...inQuery];
}

/** `GET /v1/jobs/:id` is `get_jobs_id`. */
const idOf = ({ method, path }: Route) =>
  (method + path.replace('/v1', '')).replace(/[\W_]+/g, '_').toLowerCase();

function describeApi(routes: Route[]): object {
  const components = new Components();
  const refusal = { description: 'A refusal.', content: components.add('refusal', outcomeSchema) };
  const paths: Record<string, Record<string, object>> = {};
  for (const declared of routes) {
    const { method, summary, body, reply, isPublic } = declared;
    const id = idOf(declared);
    const content = reply ? components.add(`${id}_reply`, reply) : { '*/*': {} };
    const path = declared.path.replace(PARAMETER, '{$1}');
    paths[path] ??= {};
    paths[path][method.toLowerCase()] = {
      operationId: id,
      summary,
      parameters: parametersOf(declared),
      requestBody: body && { content: components.add(`${id}_body`, body) },
      responses: { 200: { description: 'Success.', content }, default: refusal },
      security: isPublic ? [] : undefined,
    };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Weft', version },
    security: [{ token: [] }, {}],
    paths,
    components: {
      schemas: components.schemas,
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}

export function openApiRoute(routes: Route[]): Route {
  return route({
    method: 'GET',
    path: '/openapi.json',
    summary: 'Read the OpenAPI document.',
    isPublic: true,
    handle: ({ context }) => context.json(describeApi(routes)),
  });
}

/** The bodies of the analytics routes. Unknown fields, such as `parallelism` and `batch_size`, are ignored. */
import { z } from 'zod';
import { idSchema } from '@/server/api/wire';

const text = z.string().default('');
const texts = z.array(z.string()).default([]);
const flag = z.boolean().default(false);
/** Protocol Buffers' JSON puts 64-bit counts in quotes, as it does ids. */
const count = idSchema;

const database = text.describe('A folder in the data folder.');

const attributeType = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['', 'string', 'float', 'integer', 'unsigned', 'f64', 'i64', 'u64', 'bool', 'json']));

const attributeFields = {
  vertex_attributes: z
    .array(z.union([z.string(), z.object({ name: z.string(), data_type: attributeType.optional() })]))
    .default([]),
  vertex_attribute_types: z.array(attributeType).default([]),
};

export const loadRequest = z.object({
  database,
  graph_name: text.describe('Any graph file, with or without its extension.'),
  vertex_collections: texts,
  edge_collections: texts,
  ...attributeFields,
});

const query = z.object({
  query: z.string().describe('SQL, not AQL.'),
  bind_vars: z.record(z.string(), z.unknown()).nullish(),
});

export const sqlLoadRequest = z.object({
  database,
  vertex_query: text.describe('SQL, not AQL, that gives `_id`.'),
  edge_query: text.describe('SQL, not AQL, that gives `_from` and `_to`.'),
  phases: z.array(z.object({ queries: z.array(query).default([]) })).default([]),
  ...attributeFields,
});

export const graphRequest = z.object({ graph_id: idSchema });

export const walkRequest = graphRequest.extend({
  damping_factor: z.number().min(0).max(1).default(0),
  maximum_supersteps: count,
});

export const rankRequest = walkRequest.extend({ seeding_attribute: text });

const propagationRequest = graphRequest.extend({
  start_label_attribute: text.describe('An attribute, or `@id`.'),
  synchronous: flag,
  maximum_supersteps: count.describe('0 stands for 64.'),
});

export const labelRequest = propagationRequest.extend({ random_tiebreak: flag });
export const attributeRequest = propagationRequest.extend({ backwards: flag });
export const closenessRequest = graphRequest.extend({ undirected: flag });

export const betweennessRequest = closenessRequest.extend({
  k: count.describe('How many vertices to estimate from, or 0 for all.'),
  normalized: flag,
});

export const pathRequest = closenessRequest.extend({ source_vertex: z.string() });

export const aggregationRequest = graphRequest.extend({
  job_id: idSchema.describe('A finished wcc or scc job on this graph.'),
  aggregation_attribute: text,
});

export const pythonRequest = closenessRequest.extend({
  function: text.describe('Python that defines `worker(graph)`.'),
  use_cugraph: flag,
});

export const storeRequest = z.object({
  job_ids: z.array(idSchema).default([]),
  attribute_names: texts,
  database,
  target_collection: text,
  vertex_collections: z
    .record(z.string(), z.string())
    .default({})
    .describe("For a vertex's collection, the one that takes its results in place of the target."),
});

export type AttributeType = z.output<typeof attributeType>;
export type LoadRequest = z.output<typeof loadRequest>;
export type SqlLoadRequest = z.output<typeof sqlLoadRequest>;
export type Query = z.output<typeof query>;
export type WalkRequest = z.output<typeof walkRequest>;
export type RankRequest = z.output<typeof rankRequest>;
export type LabelRequest = z.output<typeof labelRequest>;
export type AttributeRequest = z.output<typeof attributeRequest>;
export type ClosenessRequest = z.output<typeof closenessRequest>;
export type BetweennessRequest = z.output<typeof betweennessRequest>;
export type PathRequest = z.output<typeof pathRequest>;
export type PythonRequest = z.output<typeof pythonRequest>;
export type StoreRequest = z.output<typeof storeRequest>;

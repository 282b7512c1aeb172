import { asText } from '@/engine/store/casts';
import { derivedColumn } from '@/server/analytics/loading/attributes';
import type { AttributeRequest, LabelRequest } from '@/server/analytics/requests';
import type { Computation } from './computation';

const DEFAULT_SUPERSTEPS = 64;

/** The starting labels, as SQL makes them of an attribute's text. */
async function startLabels(
  computation: Computation,
  name: string,
  type: 'text' | 'list',
  value: (text: string) => string,
) {
  const attribute = await computation.attribute(name || '@id');
  return derivedColumn(computation.graph.store, attribute, type, (field) =>
    value(asText(field, attribute.type)),
  );
}

export async function labelpropagation(computation: Computation, request: LabelRequest): Promise<string> {
  // Labels are strings here, so "10" is below "9". A letter in front keeps them from being ordered as numbers.
  const initial = await startLabels(
    computation,
    request.start_label_attribute,
    'text',
    (text) => `'L' || ${text}`,
  );
  const parameters = {
    iterations: request.maximum_supersteps || DEFAULT_SUPERSTEPS,
    synchronous: request.synchronous,
    random_ties: request.random_tiebreak,
  };
  const labels = await computation.run('label_propagation', parameters, { initial });
  return computation.select(labels, (label) => `substr(${label}, 2)`);
}

/** Text that spells a JSON array gives a label for each item. */
const asLabels = (text: string) =>
  `to_json(CASE WHEN starts_with(${text}, '[') AND json_valid(${text})
    THEN from_json(${text}, '["VARCHAR"]') ELSE [${text}] END)`;

export async function attributepropagation(
  computation: Computation,
  request: AttributeRequest,
): Promise<string> {
  const attribute = await startLabels(computation, request.start_label_attribute, 'list', asLabels);
  const parameters = {
    iterations: request.maximum_supersteps || DEFAULT_SUPERSTEPS,
    backwards: request.backwards,
  };
  const lists = await computation.run('attribute_propagation', parameters, { attribute });
  return computation.select(lists, (list) => `${list}::JSON`);
}

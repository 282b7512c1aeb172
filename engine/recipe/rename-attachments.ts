import { catalogue } from '@/engine/operations/catalogue';
import { fileParameters } from '@/engine/operations/describe';
import type { Step } from './recipe';

/** Steps know an attachment by its name, so they must follow when it gets another. `names` maps old to new. */
export function withAttachmentsRenamed(step: Step, names: ReadonlyMap<unknown, string>): Step {
  const operation = catalogue.find(({ id }) => id === step.op);
  const params = { ...step.params };
  for (const parameter of operation ? fileParameters(operation) : []) {
    const name = names.get(params[parameter]);
    if (name !== undefined) params[parameter] = name;
  }
  return { ...step, params };
}

import { findOperation } from '@/engine/operations/catalogue';
import { fileParameters } from '@/engine/operations/describe';
import { attachmentName } from '@/engine/recipe/files';
import type { Step } from '@/engine/recipe/recipe';
import { openLocalFile } from '@/node/local-file';
import type { Inputs } from './inputs';

/** Adds a step from the command line. Each path that it names becomes an attachment. */
export async function appendStep({ recipe, files }: Inputs, step: Step): Promise<void> {
  const params = { ...step.params };
  for (const parameter of fileParameters(findOperation(step.op))) {
    if (params[parameter] === undefined) continue;
    const file = await openLocalFile(String(params[parameter]));
    const attachment = { name: attachmentName(recipe, file.name), options: {} };
    recipe.attachments.push(attachment);
    files.set(attachment, file);
    params[parameter] = attachment.name;
  }
  recipe.steps.push({ ...step, params });
}

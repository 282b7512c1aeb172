import { argumentsFromText } from '@/engine/operations/argument-text';
import { checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Step } from './recipe';

/** Reads `OP key=value …`. */
export function parseStep(text: string): Step {
  const [id] = text.trim().split(/\s/, 1);
  const operation = findOperation(id);
  const params = argumentsFromText(operation, text.trim().slice(id.length));
  checkArguments(operation, params);
  return { op: id, params, enabled: true };
}

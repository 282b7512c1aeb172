import { InputError } from '@/engine/core/errors';

/** The command was called in a way that makes no sense, whatever its files hold. It exits with 2. */
export class UsageError extends InputError {
  override name = 'UsageError';
}

import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';

/** In any one array, which then takes 800 MB. */
const MOST_NUMBERS = 100_000_000;

/** `product` says what was multiplied: "Edges times topics". */
export function refuseIfTooLarge(numbers: number, product: string): void {
  if (numbers <= MOST_NUMBERS) return;
  throw new InputError(
    `${product} may be ${formatNumber(MOST_NUMBERS)} at most, and here it is ${formatNumber(numbers)}. Ask for fewer, or filter the graph first.`,
  );
}

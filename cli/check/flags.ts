import { type Command, InvalidArgumentError } from 'commander';
import { wholeNumber } from '@/cli/whole-number';

export interface Tolerances {
  /** A share of the larger of two numbers. */
  tolerance: number;
  absoluteTolerance: number;
  positionTolerance: number;
  colorTolerance: number;
  pixelTolerance: number;
}

export interface CheckOptions extends Tolerances {
  update?: boolean;
  fetch?: boolean;
  out: string;
  timeout: number;
}

const DAY_SECONDS = 86_400;

function amount(most = Number.MAX_VALUE) {
  return (text: string): number => {
    if (text.trim() !== '' && Number(text) >= 0 && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_VALUE ? 'of 0 or more' : `from 0 to ${most}`;
    throw new InvalidArgumentError(`It must be a number ${range}.`);
  };
}

export function addCheckFlags(command: Command): Command {
  return command
    .option('--update', 'record the baselines that are missing or differ')
    .option('--fetch', 'download the files that a case names on the web')
    .option('--out <folder>', 'where report.html and junit.xml go', 'weft-check')
    .option('--timeout <seconds>', 'how long one case may take', wholeNumber(1, DAY_SECONDS), 300)
    .optionsGroup('Tolerances:')
    .option('--tolerance <share>', 'how far a number may move, as a share of itself', amount(1), 1e-6)
    .option('--absolute-tolerance <n>', 'how far any number may move, however small it is', amount(), 1e-12)
    .option('--position-tolerance <n>', 'for positions, radii and widths, in about pixels', amount(), 0.5)
    .option('--color-tolerance <n>', 'for each of red, green and blue, out of 255', wholeNumber(0, 255), 0)
    .option('--pixel-tolerance <share>', 'the share of the drawn pixels that may differ', amount(1), 0.1);
}

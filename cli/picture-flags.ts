import { type Command, InvalidArgumentError, Option } from 'commander';
import { BACKGROUNDS, DEFAULT_PICTURE, sizeFault } from '@/engine/pictures/options';
import { MOST_LABELS } from '@/engine/scene/scales';
import { wholeNumber } from './whole-number';

const { width: WIDTH, height: HEIGHT } = DEFAULT_PICTURE;

function parseSize(text: string) {
  const [, across, down] = /^(\d+)(?:[x×](\d+))?$/i.exec(text) ?? [];
  if (!across) throw new InvalidArgumentError('It must be a width and a height in pixels, like 1600x900.');
  const width = Number(across);
  const height = down ? Number(down) : Math.round((width * HEIGHT) / WIDTH);
  const fault = sizeFault(width, height);
  if (fault) throw new InvalidArgumentError(fault);
  return { width, height };
}

export function addPictureFlags(command: Command): Command {
  const options = [
    new Option('--size <WxH>', `in pixels, or a width alone (default: ${WIDTH}x${HEIGHT})`).argParser(
      parseSize,
    ),
    new Option('--background <kind>', 'what the graph is drawn on').choices(Object.keys(BACKGROUNDS)),
    new Option('--labels <n>', 'the most nodes to name, largest first').argParser(
      wholeNumber(0, MOST_LABELS),
    ),
  ];
  for (const option of options)
    command.addOption(option.helpGroup('Pictures, for --out with .svg, .png or .html:'));
  return command;
}

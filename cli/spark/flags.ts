import { type Command, InvalidArgumentError, Option } from 'commander';

export interface SparkFlags {
  master?: string;
  workDir?: string;
  conf?: Record<string, string>;
}

const SPARK_ONLY = ['master', 'workDir', 'conf'];
const EMBEDDED_ONLY = ['browser', 'threads', 'layout', 'clusters', 'size', 'background', 'labels'];

function addSetting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^(spark\.[^=\s]+)=(.*)$/s.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('It must be like spark.executor.memory=8g.');
  return { ...earlier, [key]: value };
}

/** A flag that the chosen engine would ignore is a mistake. */
function checkEngine(command: Command): void {
  const isSpark = command.getOptionValue('engine') === 'spark';
  const misplaced = command.options.find((option) => {
    const name = option.attributeName();
    return (
      (isSpark ? EMBEDDED_ONLY : SPARK_ONLY).includes(name) && command.getOptionValue(name) !== undefined
    );
  });
  if (!misplaced) return;
  command.error(`${misplaced.long} ${isSpark ? 'cannot be used with' : 'needs'} --engine spark.`);
}

export function addSparkFlags(command: Command): Command {
  const options = [
    new Option('--engine <name>', 'what runs the steps').choices(['embedded', 'spark']).default('embedded'),
    new Option('--master <url>', "the Spark master, such as spark://host:7077 or 'local[2]'"),
    new Option('--work-dir <path>', 'a folder for checkpoints that every worker can reach'),
    new Option('--conf <key=value>', 'a Spark setting (repeatable)').argParser(addSetting),
  ];
  for (const option of options) command.addOption(option.helpGroup('On a cluster:'));
  return command.hook('preAction', checkEngine);
}

/** The command line's grammar. A subcommand's code loads only when it is called, to keep start-up quick. */
import { Command } from 'commander';
import { LAYOUT_KINDS } from '@/engine/scene/layouts/kinds';
import { description, version } from '@/package.json';
import { DEFAULT_HOST, DEFAULT_PORT } from '@/server/address';
import { addCheckFlags } from './check/flags';
import { addPictureFlags } from './picture-flags';
import { addReadFlags } from './read-flags';
import { addServeFlags } from './serve-flags';
import { addSparkFlags } from './spark/flags';
import { plain } from './terminal/text';
import { MAX_THREADS, wholeNumber } from './whole-number';

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Commander's "error: unknown option '--jsn'\n(Did you mean --json?)" as a sentence like our own. */
function asSentence(message: string): string {
  const [first, ...hints] = message
    .replace(/^error: /, '')
    .trim()
    .split('\n');
  const fault = `${first[0].toUpperCase()}${first.slice(1).replace(/(?<![.?])$/, '.')}`;
  return `${plain([fault, ...hints.map((hint) => hint.replace(/^\((.*)\)$/, '$1'))].join(' '))}\n`;
}

export const program = new Command('weft')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (message, write) => write(asSentence(message)) });

/** A subcommand that builds a recipe from its arguments. */
function recipeCommand(name: string): Command {
  const command = program
    .command(name)
    .argument(
      '[source...]',
      'graph files, a recipe, a bundle or a share link; none if the first step is a generator',
    )
    .option('--step <step>', "add a step, written 'OP key=value ...' (repeatable)", collect)
    .option('--fetch', 'download the files that a link or a recipe names on the web')
    .option('--layout <layout>', `place the nodes, written 'KIND key=value ...': ${LAYOUT_KINDS.join(', ')}`);
  return addReadFlags(command);
}

addSparkFlags(addPictureFlags(recipeCommand('run')))
  .description('run an analysis and print what it found')
  .option(
    '--out <file>',
    'write data, a picture, a report, a bundle or a recipe, by the extension (repeatable)',
    collect,
  )
  .option('--clusters <column>', 'in a DOT file, put the nodes that share a value in a cluster')
  .option('--json', 'print the report as JSON')
  .option('--rows', 'with --json, add every node and edge')
  .option(
    '--threads <n>',
    'how many threads to use (default: one per core, up to 16)',
    wholeNumber(1, MAX_THREADS),
  )
  .option('--browser', 'run it in the web app, in a headless Chrome or Chromium')
  .addHelpText(
    'after',
    `
Examples:
  weft run links.csv --step pagerank --step louvain --out nodes.csv
  weft run links.csv --step louvain --step betweenness --out figure.png --size 1600x900
  weft run --step 'watts_strogatz n=1000 k=6 beta=0.1' --step local_clustering --json`,
  )
  .action(async (sources, options) =>
    options.engine === 'spark'
      ? (await import('./commands/run-on-spark')).runOnSpark(sources, options)
      : (await import('./commands/run')).run(sources, options),
  );

recipeCommand('link')
  .description('print a link that opens an analysis in the workbench')
  .option('--base <url>', 'where the workbench is served', `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`)
  .action(async (sources, options) => (await import('./commands/link')).link(sources, options));

addCheckFlags(program.command('check'))
  .description('replay analyses in the web app, and compare them with recorded baselines')
  .argument('<path...>', 'recipes, bundles, files of links, or folders of them')
  .action(async (paths, options) => (await import('./commands/check')).check(paths, options));

program
  .command('ops')
  .description('list the operations, or explain one')
  .argument('[op]', 'the operation to explain')
  .option('--json', 'print the declarations as JSON')
  .action(async (id, options) => (await import('./commands/ops')).ops(id, options));

program
  .command('spark')
  .description('prepare for runs on Apache Spark')
  .command('setup')
  .description('install the pinned Spark and GraphFrames, into WEFT_SPARK_HOME or the cache folder')
  .action(async () => (await import('./spark/setup')).setUpSpark());

program
  .command('site')
  .description('write the workbench to a folder, for any file server')
  .argument('<folder>', 'a new or empty folder, or an earlier Weft site')
  .action(async (folder) => (await import('./commands/site')).site(folder));

addServeFlags(program.command('serve'))
  .description('serve the workbench, and with --data the engine API')
  .action(async (options) => (await import('./commands/serve')).serve(options));
